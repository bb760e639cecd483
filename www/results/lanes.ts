// What is known about each kind of result.
import { computed, effect, signal } from "@preact/signals";
import type { Direction, LaneOptions, Mark } from "../../pkg/slp_playground.js";
import { program, textLength } from "../store/grammar.ts";
import { notify } from "../store/notice.ts";
import { Query } from "../store/query.ts";
import { KINDS, type Kind, options, resultOf, type Span, selection, setOptions } from "../store/state.ts";
import { reveal, showsAll, visible } from "../store/view.ts";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";
import { KIND_WORDS } from "./words.ts";

export function laneOptions(kind: Kind): LaneOptions {
  const { primitive, gap, complement, [`${kind}MinLength` as const]: minLength } = options.value;
  return { kind, minLength, ...{ runs: {}, squares: { primitive }, palindromes: { gap, complement } }[kind] };
}

/** Milliseconds without a move after which the view is at rest. */
const REST = 100;

/** Where the view last came to rest, unless that is on the whole text. */
export const resting = signal<Span | null>(null);
effect(() => {
  const span = showsAll.value ? null : visible.value;
  const timer = setTimeout(() => (resting.value = span), REST);
  return () => clearTimeout(timer);
});

/** Milliseconds for which the highlights of a new grammar have the workers and the page to themselves. */
const HEAD_START = 45;

/** Whether lists and densities may be asked for. */
export const afterHighlights = signal(true);
program.subscribe(() => {
  if (!afterHighlights.peek()) return;
  afterHighlights.value = false;
  setTimeout(() => (afterHighlights.value = true), HEAD_START);
});

function track(kind: Kind) {
  const session = kind === "palindromes" ? sessions.palindromes : sessions.runs;
  const lane = () => laneOptions(kind);
  // This one runs the analysis. The others wait for it, and are quick after that.
  const totals = new Query(session, "totals", lane);
  /** The input of a quick call, once it can be asked. */
  const ready = <Rest extends object>(rest: Rest) => (totals.isCurrent.value ? { lane: lane(), ...rest } : null);
  const isShown = () => options.value[`${kind}Shown`];
  const marks = new Query(session, "marks", () => (isShown() ? ready({ span: visible.value }) : null), lane);
  // A density costs far more than the marks, so it waits for them, and for the view to come to rest.
  const density = (span: () => Span | null) => {
    const isDue = () => (marks.isCurrent.value || !isShown()) && afterHighlights.value;
    const input = (span: Span | null) => (span && isDue() ? ready({ span }) : null);
    return new Query(session, "density", () => input(span()), lane);
  };
  const overview = density(() => ({ start: 0n, end: textLength.value }));
  const inView = density(() =>
    isShown() && resting.value && resting.value.end <= textLength.value ? resting.value : null,
  );
  const strip = computed(() => (showsAll.value ? overview : inView).answer.value);
  return { session, totals, ready, marks, overview, strip, stepping: new Task(session) };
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

/** What next and previous do in the other result tabs, by the tab's id. */
export const tabSteps = new Map<string, (direction: Direction) => void>();

/** Goes to the next or previous result of the open tab. */
export function stepInTab(direction: Direction): void {
  const { resultTab } = options.peek();
  const other = tabSteps.get(resultTab);
  if (other) other(direction);
  else step(direction, KINDS.find((it) => it === resultTab) ?? "runs");
}

/** Goes to the next or previous result: from the selected one, or else from the edge of the view. */
export function step(direction: Direction, kind: Kind): void {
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
