// What is known about each kind of result.

import { computed } from "@preact/signals";
import type { Direction, LaneOptions, Mark } from "../../pkg/slp_playground.js";
import { Query } from "../engine/query.ts";
import { Task } from "../engine/task.ts";
import { KINDS, kindOf } from "../kinds/index.ts";
import { laneFor, shownOption } from "../kinds/options.ts";
import { Offers, together } from "../lib/activity.ts";
import type { Kind, Span } from "../lib/selection.ts";
import { resultOf } from "../lib/selection.ts";
import { program, textLength } from "./grammar.ts";
import { notify } from "./notice.ts";
import { afterHighlights, resting } from "./schedule.ts";
import { sessions } from "./sessions.ts";
import { options, selection, setOptions } from "./state.ts";
import { reveal, showsAll, visible } from "./view.ts";

export function laneOptions(kind: Kind): LaneOptions {
  return laneFor(kind, options.value);
}

export function isShown(kind: Kind): boolean {
  return options.value[shownOption(kind)];
}

function track(kind: Kind) {
  const session = sessions[kindOf(kind).worker];
  const lane = () => laneOptions(kind);
  // This one runs the analysis. The others wait for it, and are quick after that.
  const totals = new Query(session, "totals", lane);
  /** The input of a quick call, once it can be asked. */
  const ready = <Rest extends object>(rest: Rest) => (totals.isCurrent.value ? { lane: lane(), ...rest } : null);
  const marks = new Query(session, "marks", () => (isShown(kind) ? ready({ span: visible.value }) : null), lane);
  // A density costs far more than the marks, so it waits for them, and for the view to come to rest.
  const density = (span: () => Span | null) => {
    const isDue = () => (marks.isCurrent.value || !isShown(kind)) && afterHighlights.value;
    const input = (span: Span | null) => (span && isDue() ? ready({ span }) : null);
    return new Query(session, "density", () => input(span()), lane);
  };
  const overview = density(() => ({ start: 0n, end: textLength.value }));
  const inView = density(() =>
    isShown(kind) && resting.value && resting.value.end <= textLength.value ? resting.value : null,
  );
  const strip = computed(() => (showsAll.value ? overview : inView).answer.value);
  const tracking = together(totals, marks, overview, inView);
  return { tracking, session, totals, ready, marks, overview, strip, stepping: new Task(session) };
}

export const lanes = Object.fromEntries(KINDS.map((kind) => [kind, track(kind)]));
export const trackingLanes = together(...KINDS.map((kind) => lanes[kind].tracking));

/** Selects a result and opens its tab. */
export function selectResult(kind: Kind, mark: Mark): void {
  selection.value = resultOf(kind, mark);
  setOptions({ resultTab: kind });
}

export function goToResult(kind: Kind, mark: Mark): void {
  selectResult(kind, mark);
  reveal(mark);
}

/** What next and previous do in a result tab that is not a kind's, offered while it is shown. */
export const tabSteps = new Offers<(direction: Direction) => void>();

/** Goes to the next or previous result of the open tab. */
export function stepInTab(direction: Direction): void {
  const { resultTab } = options.peek();
  const other = tabSteps.all.peek().at(-1);
  if (other) other(direction);
  else step(direction, KINDS.find((it) => it === resultTab) ?? KINDS[0]);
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
    else notify(`There is no ${direction === "right" ? "later" : "earlier"} ${kindOf(kind).words.one}.`);
  };
  lanes[kind].stepping.run("neighbour", input, arrive, { program: about, brief: true });
}
