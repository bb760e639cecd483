// What is known about each kind of result.

import type { Direction, LaneOptions, Mark, Score } from "../../pkg/slp_playground.js";
import { Failure } from "../engine/protocol.ts";
import { Query } from "../engine/query.ts";
import { Task } from "../engine/task.ts";
import { KINDS, kindOf } from "../kinds/index.ts";
import { faultIn, laneFor, shownOption } from "../kinds/options.ts";
import { following, Offers, together } from "../lib/activity.ts";
import type { Kind } from "../lib/selection.ts";
import { resultOf } from "../lib/selection.ts";
import { DENSE_FROM } from "../scene/overview.ts";
import { laneRequest } from "../scene/requests.ts";
import { textLength } from "./grammar.ts";
import { noneFurther, startOfStep, takeStep } from "./neighbours.ts";
import { afterHighlights, resting } from "./schedule.ts";
import { sessions } from "./sessions.ts";
import { layout, stage } from "./stage.ts";
import { options, selection, setOptions } from "./state.ts";
import { Turns } from "./turns.ts";
import { camera, reveal } from "./view.ts";

export function laneOptions(kind: Kind): LaneOptions {
  return laneFor(kind, options.value);
}

/** What a kind's table and its exports are sorted by, unless that is the place. */
export function orderOf(kind: Kind): Score | undefined {
  return kindOf(kind).columns.find(({ score }) => score === options.value.listOrder)?.score;
}

export function isShown(kind: Kind): boolean {
  return options.value[shownOption(kind)];
}

/** A kind's total. If the engine refuses the options, it says why in the words of their fields. */
class Totals extends Query<"totals"> {
  constructor(readonly kind: Kind) {
    super(sessions[kindOf(kind).worker], "totals", () => laneOptions(kind));
  }

  protected override fail(failure: Failure): void {
    const fault = faultIn(this.kind, options.peek());
    super.fail(fault && !failure.fatal ? new Failure(fault) : failure);
  }
}

/** A turn comes after every second painting, so that a worker seldom competes with the page for a core. */
function afterTwoFrames(then: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(then)));
}

const turns = new Turns(afterTwoFrames);

function track(kind: Kind) {
  const lane = () => laneOptions(kind);
  // This one runs the analysis. The others wait for it, and are quick after that.
  const totals = new Totals(kind);
  const { session } = totals;
  /** The input of a quick call, once it can be asked. */
  const ready = <Rest extends object>(rest: Rest) => (totals.isCurrent.value ? { lane: lane(), ...rest } : null);
  const turn = turns.join();
  const inView = () => {
    // It follows the view only on its turn, and the rest of the stage at once.
    turn.value;
    const request = laneRequest({ ...layout.value, axis: stage.peek().axis });
    return isShown(kind) ? ready({ request }) : null;
  };
  const marks = new Query(session, "survey", inView, lane);
  // The overview waits for the marks, and for the view to come to rest on a part of a long text.
  const wantsOverview = () => isShown(kind) && resting.value !== null && textLength.value >= DENSE_FROM;
  const isDue = () => marks.isCurrent.value && afterHighlights.value;
  const whole = () => (wantsOverview() && isDue() ? ready({ span: { start: 0n, end: textLength.value } }) : null);
  const overview = new Query(session, "density", whole, lane);
  const tracking = together(totals, marks, overview);
  return { tracking, session, totals, ready, marks, overview, stepping: new Task(session) };
}

export const lanes = Object.fromEntries(KINDS.map((kind) => [kind, track(kind)]));
export const trackingLanes = together(
  following(camera, () => turns.moved(performance.now())),
  ...KINDS.map((kind) => lanes[kind].tracking),
);

/** Selects a result and opens its tab. */
export function selectResult(kind: Kind, mark: Mark): void {
  selection.value = resultOf(kind, mark);
  setOptions({ resultTab: kind });
}

export function goToResult(kind: Kind, mark: Mark): void {
  selectResult(kind, mark);
  reveal(mark);
}

/** What next and previous do in a result tab, offered while it is shown. */
export const tabSteps = new Offers<(direction: Direction) => void>();

/** Goes to the next or previous result of the open tab. */
export function stepInTab(direction: Direction): void {
  const { resultTab } = options.peek();
  const other = tabSteps.all.peek().at(-1);
  if (other) other(direction);
  else step(direction, KINDS.find((it) => it === resultTab) ?? KINDS[0]);
}

/** Goes to the next or previous result along the text. */
export function step(direction: Direction, kind: Kind): void {
  const input = lanes[kind].ready({ from: startOfStep(direction), direction });
  if (!input) return;
  const none = noneFurther(direction, kindOf(kind).words.one);
  takeStep(lanes[kind].stepping, "neighbour", input, { none, arrive: (mark) => goToResult(kind, mark) });
}
