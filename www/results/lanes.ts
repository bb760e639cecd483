// What is known about each kind of result.
import type { Direction, LaneOptions, Mark } from "../../pkg/slp_playground.js";
import { program, textLength } from "../store/grammar.ts";
import { notify } from "../store/notice.ts";
import { Query } from "../store/query.ts";
import { KINDS, type Kind, options, resultOf, selection, setOptions } from "../store/state.ts";
import { reveal, visible } from "../store/view.ts";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";
import { KIND_WORDS } from "./words.ts";

export function laneOptions(kind: Kind): LaneOptions {
  const { primitive, gap, complement, [`${kind}MinLength` as const]: minLength } = options.value;
  return { kind, minLength, ...{ runs: {}, squares: { primitive }, palindromes: { gap, complement } }[kind] };
}

function track(kind: Kind) {
  const session = kind === "palindromes" ? sessions.palindromes : sessions.runs;
  const lane = () => laneOptions(kind);
  // This one runs the analysis. The others wait for it, and are quick after that.
  const totals = new Query(session, "totals", lane);
  /** The input of a quick call, once it can be asked. */
  const ready = <Rest extends object>(rest: Rest) => (totals.isCurrent.value ? { lane: lane(), ...rest } : null);
  const isShown = () => options.value[`${kind}Shown`];
  return {
    session,
    totals,
    ready,
    marks: new Query(session, "marks", () => (isShown() ? ready({ span: visible.value }) : null), lane),
    overview: new Query(session, "density", () => ready({ span: { start: 0n, end: textLength.value } }), lane),
    stepping: new Task(session),
  };
}

export const lanes = { runs: track("runs"), squares: track("squares"), palindromes: track("palindromes") };

/** Selects a result and opens its tab. */
export function selectResult(kind: Kind, mark: Mark): void {
  selection.value = resultOf(kind, mark);
  setOptions({ resultTab: kind });
}

export function goToResult(kind: Kind, mark: Mark): void {
  selectResult(kind, mark);
  reveal(mark);
}

/** Goes to the next or previous result: from the selected one, or else from the edge of the view. */
export function step(direction: Direction, kind = KINDS.find((it) => it === options.peek().resultTab) ?? "runs"): void {
  const selected = selection.peek();
  const start = direction === "right" ? visible.peek().start : visible.peek().end - 1n;
  const from = selected?.type === "result" && selected.kind === kind ? selected : { start, end: start + 1n, unit: 1n };
  const [input, about] = [lanes[kind].ready({ from, direction }), program.peek()];
  if (!input) return;
  const arrive = (mark: Mark | null) => {
    if (about !== program.peek()) return;
    if (mark) goToResult(kind, mark);
    else notify(`There is no ${direction === "right" ? "later" : "earlier"} ${KIND_WORDS[kind].one}.`);
  };
  lanes[kind].stepping.run("neighbour", input, arrive, { program: about, brief: true });
}
