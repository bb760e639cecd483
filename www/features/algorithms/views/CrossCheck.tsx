import { computed } from "@preact/signals";
import type { Engine } from "../../../../pkg/slp_playground.js";
import type { Answer } from "../../../engine/calls.ts";
import { Task } from "../../../engine/task.ts";
import { KINDS, kindOf } from "../../../kinds/index.ts";
import { reaction } from "../../../lib/activity.ts";
import { toJson } from "../../../lib/json.ts";
import { grouped } from "../../../lib/numbers.ts";
import { grammar } from "../../../model/grammar.ts";
import { laneOptions } from "../../../model/lanes.ts";
import { sessions } from "../../../model/sessions.ts";
import { Digits } from "../../../ui/Num.tsx";
import { Status } from "../../../ui/Status.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { plainRows, useTable } from "./export.ts";
import { choice, openView } from "./state.ts";

type Report = Answer<"engineReport">;

/** The one that may refuse goes first. */
const ENGINES: Engine[] = ["ap-table", "recompression"];
/** Beside the total and the longest, the first results are compared, and the counts in equal parts of the text. */
const LISTED = 1000;
const PARTS = 100n;

const settings = computed(() => toJson(KINDS.map(laneOptions)));
/** A new object whenever the results would be others. */
const question = computed(() => ({ source: grammar.value?.source ?? "", settings: settings.value }));

const task = new Task(sessions.tasks);
/** Of the engines that are done. None before the start and after a cancel. */
const reports = choice<Report[]>(() => question.value);
const isDone = computed(() => reports.value?.length === ENGINES.length);

function runAfter(done: Report[]): void {
  reports.value = done;
  const engine = ENGINES.at(done.length);
  if (!engine) return;
  const input = {
    program: { source: question.value.source, engine },
    lanes: KINDS.map(laneOptions),
    listed: LISTED,
    parts: PARTS,
  };
  task.run("engineReport", input, (report) => runAfter([...done, report]));
}

function cancel(): void {
  task.cancel();
  if (!isDone.peek()) reports.value = undefined;
}

/** Another question or another view ends a check that is under way. */
const yielding = reaction(() => {
  if (question.value && openView.value === "cross-check") return cancel;
});

const duration = (time: number) =>
  time < 1000 ? `${time.toFixed(time < 10 ? 1 : 0)} ms` : `${(time / 1000).toFixed(1)} s`;

function Results({ done }: { done: Report[] }) {
  const agrees = KINDS.map((_, at) =>
    done.every((report) => toJson(report[at].answers) === toJson(done[0][at].answers)),
  );
  const totals = KINDS.map((kind, at) => [kind, ...done.map((report) => grouped(report[at].answers.total))]);
  useTable(plainRows([["", ...ENGINES], ...totals]));
  const differing = KINDS.filter((_, at) => !agrees[at]);
  return (
    <>
      <p role="status" class={differing.length > 0 ? "problem" : undefined}>
        <strong>
          {differing.length > 0
            ? `The engines differ on ${differing.join(" and ")}. That is a bug: please report this grammar.`
            : "The engines agree."}
        </strong>
      </p>
      <table class="report">
        <thead>
          <tr>
            <td />
            {ENGINES.map((engine) => (
              <th key={engine} scope="col">
                {engine}
              </th>
            ))}
            <th scope="col">Same?</th>
          </tr>
        </thead>
        <tbody>
          {KINDS.map((kind, at) => (
            <tr key={kind}>
              <th scope="row">{kindOf(kind).words.title}</th>
              {done.map((report, engine) => (
                <td key={engine}>
                  <Digits value={report[at].answers.total} />
                  <p class="hint">{duration(report[at].time)}</p>
                </td>
              ))}
              <td>{agrees[at] ? "yes" : "no"}</td>
            </tr>
          ))}
          <tr>
            <th scope="row">Time in all</th>
            {done.map((report, engine) => (
              <td key={engine}>{duration(report.reduce((sum, { time }) => sum + time, 0))}</td>
            ))}
            <td />
          </tr>
        </tbody>
      </table>
      <p class="hint">
        Compared for each kind: the total, the longest, the first {grouped(LISTED)} results, and the count in each of up
        to {PARTS} equal parts of the text. A time is that of the total, in one run; squares are read off the runs.
      </p>
    </>
  );
}

export function CrossCheck() {
  useActive(yielding);
  const done = reports.value;
  const failure = task.failure.value;
  const isRunning = done && !isDone.value && !failure;
  return (
    <>
      <p class="hint">
        Two independent engines can answer the searches: ap-table, which is the algorithm of I et al., and
        recompression. This runs each from scratch, with the settings of the three result tabs, and compares what they
        find.
      </p>
      <div class="row">
        <button type="button" onClick={isRunning ? cancel : () => runAfter([])}>
          {isRunning ? "Cancel" : "Run both engines"}
        </button>
        {isRunning && (
          <span>
            Running {ENGINES[done.length]}, engine {done.length + 1} of {ENGINES.length}
          </span>
        )}
      </div>
      {failure ? (
        <p class="problem" role="alert">
          No cross-check: {failure.message}
        </p>
      ) : (
        <Status task={task} />
      )}
      {done && isDone.value && <Results done={done} />}
    </>
  );
}
