import { useSignal } from "@preact/signals";
import { bedWarning } from "../../../js/names.js";
import { Failure } from "../../engine/protocol.ts";
import { Task } from "../../engine/task.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { download } from "../../lib/download.ts";
import { counted } from "../../lib/numbers.ts";
import { program, textLength } from "../../model/grammar.ts";
import { laneOptions, orderOf } from "../../model/lanes.ts";
import { notify } from "../../model/notice.ts";
import { records } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { options } from "../../model/state.ts";
import { showsAll, visible } from "../../model/view.ts";
import { Choice, Switch } from "../../ui/fields.tsx";
import { Status } from "../../ui/Status.tsx";
import type { Table } from "./calls.ts";
import { cutNote, type Results, toBed, toCsv, toResultJson } from "./tables.ts";

const TABLES = { CSV: toCsv, JSON: toResultJson, BED: toBed };
const listing = new Task(sessions.tasks);

function saveTable(format: keyof typeof TABLES, results: Results): void {
  const { kind, rows, by } = results;
  const note = cutNote(results);
  const name = `${kind}${note ? `-${by ? "top" : "first"}-${rows.length}` : ""}.${format.toLowerCase()}`;
  try {
    download(name, TABLES[format](results));
  } catch (refusal) {
    listing.failure.value = new Failure(`${(refusal as Error).message}.`);
    return;
  }
  const remedy = `${note} Zoom in, or set a filter, for others.`;
  const size = note ? remedy : `It has ${counted(rows.length, kindOf(kind).words.one)}.`;
  const renaming = format === "BED" ? bedWarning(records.value) : undefined;
  notify([`Exported ${name}.`, size, renaming].filter(Boolean).join(" "));
}

export function TableExport() {
  const kind = useSignal(KINDS.find((it) => it === options.peek().resultTab) ?? KINDS[0]);
  const isWhole = useSignal(!options.peek().listFollowsView);
  const start = (format: keyof typeof TABLES) => {
    const span = isWhole.value ? { start: 0n, end: textLength.value } : visible.value;
    const about = { kind: kind.value, lane: laneOptions(kind.value), span, by: orderOf(kind.value) };
    const asked = program.value;
    const save = (table: Table) => {
      // The positions of a table are written for the present grammar.
      if (asked === program.peek()) saveTable(format, { ...about, ...table });
    };
    listing.run("resultTable", about, save, { program: asked });
  };
  return (
    <fieldset disabled={!program.value}>
      <legend>Table of results</legend>
      <div class="row">
        <select
          aria-label="Kind of result"
          value={kind.value}
          onChange={(event) => (kind.value = KINDS[event.currentTarget.selectedIndex])}
        >
          {KINDS.map((it) => (
            <option key={it} value={it}>
              {kindOf(it).words.title} {showsAll.value || isWhole.value ? "" : kindOf(it).words.inView}
            </option>
          ))}
        </select>
        {!showsAll.value && <Choice label="Whole text" on={isWhole} />}
      </div>
      <div class="buttons">
        {(["CSV", "JSON", "BED"] as const).map((format) => (
          <button type="button" key={format} onClick={() => start(format)}>
            {format}
          </button>
        ))}
      </div>
      <Switch option="earlierCsv" label="Earlier CSV layout" title="The columns and the quoting of version 0.1" />
      <Status task={listing} cancel={() => listing.cancel()} />
    </fieldset>
  );
}
