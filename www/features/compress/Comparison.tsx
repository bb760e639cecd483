// The five compressors, run on one text in turn.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Method } from "../../../pkg/slp_playground.js";
import type { Answer } from "../../engine/calls.ts";
import { Task } from "../../engine/task.ts";
import { grouped } from "../../lib/numbers.ts";
import { pictures } from "../../model/picture.ts";
import { sessions } from "../../model/sessions.ts";
import { drawTable } from "../../scene/table.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { adopt } from "./adopt.ts";
import { METHODS } from "./methods.ts";
import { text as comparedText, nameOfText } from "./text.ts";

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

type Measure = "size" | "height";

function isLeast(answer: Answer<"tryCompressor">, measure: Measure): boolean {
  return rows.every(({ result }) => answer[measure] <= (result.value?.[measure] ?? Infinity));
}

const HEADINGS = ["Compressor", "Rules", "Height", "Time"];
/** The size of a figure's type. The table is all that the figure holds, so any size would do. */
const FIGURE_EM = 24;

function figureRow({ title, result }: Row) {
  const answer = result.value;
  if (!answer) return [{ text: title }, ...HEADINGS.slice(1).map(() => ({ text: "not known" }))];
  const cell = (measure: Measure) => ({ text: grouped(answer[measure]), isChosen: isLeast(answer, measure) });
  return [{ text: title }, cell("size"), cell("height"), { text: duration(answer.milliseconds) }];
}

const offeringPicture = pictures.offer(() => {
  const table = [HEADINGS.map((text) => ({ text })), ...rows.map(figureRow)];
  return { subject: nameOfText(comparedText.value), name: "compare all", scene: () => drawTable(table, 0, FIGURE_EM) };
});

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
  const cell = (measure: Measure) => {
    const number = grouped(answer[measure]);
    return <td>{isLeast(answer, measure) ? <strong>{number}</strong> : number}</td>;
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
  useActive(offeringPicture);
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
            {[...HEADINGS, "Grammar"].map((name) => (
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
