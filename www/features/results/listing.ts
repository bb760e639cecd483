// The rows of each kind's table: what is asked for, and stepping through them.

import { batch, computed, signal } from "@preact/signals";
import type { Direction, Mark } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { following, reaction, together } from "../../lib/activity.ts";
import { toJson } from "../../lib/json.ts";
import type { Kind, Span, View } from "../../lib/selection.ts";
import { isResult } from "../../lib/selection.ts";
import type { Ranking } from "../../model/calls/lanes.ts";
import { program, textLength } from "../../model/grammar.ts";
import { goToResult, laneOptions, lanes, orderOf, step, tabSteps } from "../../model/lanes.ts";
import { startOfStep, takeStep } from "../../model/neighbours.ts";
import { afterHighlights, resting } from "../../model/schedule.ts";
import { options, selection } from "../../model/state.ts";
import { camera, showsAll, visible } from "../../model/view.ts";

/** Rows at first, rows that "Show more" adds, and the most rows. */
const PAGE = 40;
const MORE = 120;
export const MOST = 400;

export const limit = signal(PAGE);

export function showMore(): void {
  limit.value = Math.min(MOST, limit.value + MORE);
}

/**
 * The view that a sorted table was made for, and the view to which a visit to one of its rows has led.
 * If the table followed that move, its order would be lost after the first row.
 */
const visit = signal<{ listed: Span; camera: View } | undefined>();

/** What a sorted table goes on listing, until the user moves the view. */
export const earlierView = computed(() => visit.value?.listed);

export function followView(): void {
  visit.value = undefined;
}

/** What the table lists while the view is on this part of the text, or with `null` on all of it. */
function listedSpan(viewed: Span | null): Span {
  const part = earlierView.value ?? (showsAll.value ? null : viewed);
  return (options.value.listFollowsView && part) || { start: 0n, end: textLength.value };
}

function listOf(kind: Kind) {
  const { session, ready } = lanes[kind];
  const input = () => {
    if (options.value.resultTab !== kind || !afterHighlights.value) return null;
    // The table follows the view when that comes to rest. Laying it out anew would take half of each frame.
    const span = listedSpan(resting.value);
    if (span.end > textLength.value) return null;
    // One more than is shown tells whether there are more.
    return ready({ span, by: orderOf(kind), limit: limit.value + 1 });
  };
  return new Query(session, "list", input, () => laneOptions(kind));
}

export const lists = Object.fromEntries(KINDS.map((kind) => [kind, listOf(kind)]));

/** Selects the result of a row and brings it into view. A sorted table keeps its rows meanwhile. */
export function goToRow(kind: Kind, mark: Mark): void {
  const listed = listedSpan(visible.peek());
  const before = camera.peek();
  batch(() => {
    goToResult(kind, mark);
    const isSortedView = orderOf(kind) && options.peek().listFollowsView;
    if (isSortedView && camera.peek() !== before) visit.value = { listed, camera: camera.peek() };
  });
}

/** The place of the row beside the selected one, if the table has both and is up to date. */
function listedNeighbour(kind: Kind, ranking: Ranking, direction: Direction): number | undefined {
  const list = lists[kind].isCurrent.peek() ? lists[kind].answer.peek() : undefined;
  if (!list || toJson({ ...list.span, by: list.by }) !== toJson(ranking)) return undefined;
  const selected = list.rows.findIndex(({ mark }) => isResult(selection.peek(), kind, mark));
  const next = selected + (direction === "right" ? 1 : -1);
  return selected >= 0 && next in list.rows ? next : undefined;
}

/** Goes to the next or previous result: along the text, or if the table is sorted, in its order. */
export function stepInTable(direction: Direction, kind: Kind): void {
  const by = orderOf(kind);
  if (!by) {
    step(direction, kind);
    return;
  }
  const { ready, stepping } = lanes[kind];
  const ranking = { ...listedSpan(visible.peek()), by };
  const rows = lists[kind].answer.peek()?.rows ?? [];
  const next = listedNeighbour(kind, ranking, direction);
  if (next !== undefined) {
    stepping.cancel();
    if (next >= limit.peek()) showMore();
    goToRow(kind, rows[next].mark);
    return;
  }
  // The engine finds the neighbour at any rank, but that takes a pass over the rules.
  const input = ready({ from: startOfStep(direction), direction, ranking });
  const none = `The table has no ${direction === "right" ? "further" : "higher"} ${kindOf(kind).words.one}.`;
  if (input) takeStep(stepping, "neighbour", input, { none, arrive: (mark) => goToRow(kind, mark) });
}

const steppingByKeys = tabSteps.offer(() => {
  const kind = KINDS.find((it) => it === options.value.resultTab);
  return kind === undefined ? undefined : (direction) => stepInTable(direction, kind);
});

const leavingVisit = together(
  following(program, followView),
  reaction(() => {
    const { resultTab, listFollowsView } = options.value;
    const isSortedView = listFollowsView && KINDS.includes(resultTab) && orderOf(resultTab);
    if (!isSortedView || visit.value?.camera !== camera.value) followView();
  }),
);

/** A long list would slow down panning. */
const shortening = following(visible, () => {
  const hasLeftVisit = visit.peek()?.camera !== camera.peek();
  if (options.peek().listFollowsView && hasLeftVisit) limit.value = PAGE;
});

export const listing = together(leavingVisit, shortening, steppingByKeys, ...Object.values(lists));
