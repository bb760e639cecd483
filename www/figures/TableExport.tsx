import { useSignal } from "@preact/signals";
import { counted } from "../format/numbers.ts";
import { laneOptions } from "../results/lanes.ts";
import { KIND_WORDS } from "../results/words.ts";
import { program, textLength } from "../store/grammar.ts";
import { notify } from "../store/notice.ts";
import { KINDS, options } from "../store/state.ts";
import { showsAll, visible } from "../store/view.ts";
import { download } from "../ui/download.ts";
import { Status } from "../ui/Status.tsx";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";
import { Choice } from "./Choice.tsx";
import type { Table } from "./calls.ts";
import { cutNote, type Results, toCsv, toResultJson } from "./tables.ts";

const TABLES = { CSV: toCsv, JSON: toResultJson };
const listing = new Task(sessions.tasks);
// The positions of a table are written for the present grammar.
program.subscribe(() => listing.cancel());

function saveTable(format: keyof typeof TABLES, results: Results): void {
  const [{ kind, rows }, note] = [results, cutNote(results)];
  const name = `${kind}${note ? `-first-${rows.length}` : ""}.${format.toLowerCase()}`;
  download(name, TABLES[format](results));
  const remedy = `${note} Zoom in, or raise “Min. length”, for others.`;
  notify(`Exported ${name}. ${note ? remedy : `It has ${counted(rows.length, KIND_WORDS[kind].one)}.`}`);
}

export function TableExport() {
  const kind = useSignal(KINDS.find((it) => it === options.peek().resultTab) ?? "runs");
  const isWhole = useSignal(false);
  const start = (format: keyof typeof TABLES) => {
    const span = isWhole.value ? { start: 0n, end: textLength.value } : visible.value;
    const about = { kind: kind.value, lane: laneOptions(kind.value), span };
    const save = (table: Table) => saveTable(format, { ...about, ...table });
    listing.run("resultTable", about, save, { program: program.value });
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
              {KIND_WORDS[it].title} {showsAll.value || isWhole.value ? "" : KIND_WORDS[it].inView}
            </option>
          ))}
        </select>
        {!showsAll.value && <Choice label="Whole text" on={isWhole} />}
      </div>
      <div class="buttons">
        {(["CSV", "JSON"] as const).map((format) => (
          <button type="button" key={format} onClick={() => start(format)}>
            {format}
          </button>
        ))}
      </div>
      <Status task={listing} cancel={() => listing.cancel()} />
    </fieldset>
  );
}
