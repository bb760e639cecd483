// The five compressors, run on one text in turn.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Method } from "../../../pkg/slp_playground.js";
import type { Answer } from "../../engine/calls.ts";
import { Task } from "../../engine/task.ts";
import { grouped } from "../../lib/numbers.ts";
import { sessions } from "../../model/sessions.ts";
import { Status } from "../../ui/Status.tsx";
import { adopt } from "./adopt.ts";
import { METHODS } from "./methods.ts";

const rows = Object.entries(METHODS).map(([method, { title, idea }]) => ({
  method: method as Method,
  title,
  idea,
  task: new Task(sessions.tasks),
  result: signal<Answer<"tryCompressor"> | undefined>(),
}));
type Row = (typeof rows)[number];

const making = new Task(sessions.files);

function run({ method, task, result }: Row, text: string): void {
  result.value = undefined;
  task.run("tryCompressor", { text, method }, (answer) => (result.value = answer));
}

function stop(): void {
  for (const { task } of rows) task.cancel();
}

function duration(milliseconds: number): string {
  if (milliseconds < 1) return "< 1 ms";
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

function Outcome({ row, text }: { row: Row; text: string }) {
  const { task, result } = row;
  const answer = result.value;
  if (!answer) {
    const retry = () => run(row, text);
    const isIdle = !task.progress.value && !task.failure.value && !task.isRunning;
    return (
      <td colSpan={3}>
        <Status task={task} retry={retry} cancel={() => task.cancel()} />
        {isIdle && (
          <button type="button" class="link" aria-label={`Run ${row.title}`} onClick={retry}>
            Run
          </button>
        )}
      </td>
    );
  }
  const cell = (measure: "size" | "height") => {
    const isLeast = rows.every(({ result }) => answer[measure] <= (result.value?.[measure] ?? Infinity));
    return <td>{isLeast ? <strong>{grouped(answer[measure])}</strong> : grouped(answer[measure])}</td>;
  };
  return (
    <>
      {cell("size")}
      {cell("height")}
      <td>{duration(answer.milliseconds)}</td>
    </>
  );
}

export function Comparison({ text }: { text: string }) {
  useLayoutEffect(() => {
    for (const row of rows) run(row, text);
    return () => {
      stop();
      making.cancel();
    };
  }, [text]);
  const use = (method: Method) => {
    stop();
    making.run("compress", { text, method }, adopt);
  };
  return (
    <>
      <table class="comparison">
        <caption class="hint">Rules and height are those of the normal form. The least of each is marked.</caption>
        <thead>
          <tr>
            {["Compressor", "Rules", "Height", "Time", "Grammar"].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.method}>
              <th scope="row">
                {row.title} <span class="hint">{row.idea}</span>
              </th>
              <Outcome row={row} text={text} />
              <td>
                <button type="button" aria-label={`Use ${row.title}`} onClick={() => use(row.method)}>
                  Use
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Status task={making} cancel={() => making.cancel()} />
    </>
  );
}
