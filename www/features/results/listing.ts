// The rows of each kind's table: what is asked for, and stepping through them.

import { signal } from "@preact/signals";
import type { Direction } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { following, together } from "../../lib/activity.ts";
import type { Kind, Span } from "../../lib/selection.ts";
import { isResult } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { goToResult, laneOptions, lanes, orderOf, step, tabSteps } from "../../model/lanes.ts";
import { notify } from "../../model/notice.ts";
import { afterHighlights, resting } from "../../model/schedule.ts";
import { options, selection } from "../../model/state.ts";
import { showsAll, visible } from "../../model/view.ts";

/** Rows at first, rows that "Show more" adds, and the most rows. */
const PAGE = 40;
const MORE = 120;
export const MOST = 400;

export const limit = signal(PAGE);

export function showMore(): void {
  limit.value = Math.min(MOST, limit.value + MORE);
}

/** The table follows the view when that comes to rest. Laying it out anew would take half of each frame. */
function listedSpan(): Span {
  const followsView = options.value.listFollowsView && !showsAll.value;
  return (followsView && resting.value) || { start: 0n, end: textLength.value };
}

function listOf(kind: Kind) {
  const { session, ready } = lanes[kind];
  const input = () => {
    if (options.value.resultTab !== kind || !afterHighlights.value) return null;
    const span = listedSpan();
    if (span.end > textLength.value) return null;
    // One more than is shown tells whether there are more.
    return ready({ span, by: orderOf(kind), limit: limit.value + 1 });
  };
  return new Query(session, "list", input, () => laneOptions(kind));
}

export const lists = Object.fromEntries(KINDS.map((kind) => [kind, listOf(kind)]));

/** Goes to the next or previous result: along the text, or if the table is sorted, along its rows. */
export function stepInTable(direction: Direction, kind: Kind): void {
  const rows = lists[kind].answer.peek()?.rows;
  if (!orderOf(kind) || !rows) {
    step(direction, kind);
    return;
  }
  const selected = rows.findIndex(({ mark }) => isResult(selection.peek(), kind, mark));
  const next = selected < 0 ? 0 : selected + (direction === "right" ? 1 : -1);
  if (next < 0 || next >= Math.min(rows.length, MOST)) {
    notify(`The table has no ${direction === "right" ? "further" : "higher"} ${kindOf(kind).words.one}.`);
    return;
  }
  if (next >= limit.peek()) showMore();
  goToResult(kind, rows[next].mark);
}

const steppingByKeys = tabSteps.offer(() => {
  const kind = KINDS.find((it) => it === options.value.resultTab);
  return kind === undefined ? undefined : (direction) => stepInTable(direction, kind);
});

/** A long list would slow down panning. */
const shortening = following(visible, () => {
  if (options.peek().listFollowsView) limit.value = PAGE;
});

export const listing = together(shortening, steppingByKeys, ...Object.values(lists));
