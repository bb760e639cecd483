// The occurrences of a pattern in the view: drawn, listed and stepped through.

import { computed } from "@preact/signals";
import type { Direction, LaneOptions } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { Task } from "../../engine/task.ts";
import { together } from "../../lib/activity.ts";
import { brief, LONG } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { noneFurther, startOfStep, takeStep } from "../../model/neighbours.ts";
import { spanText } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { hover, selection } from "../../model/state.ts";
import { visible } from "../../model/view.ts";
import { picture } from "../../scene/answers.ts";
import type { Overlay } from "../../scene/overlay.ts";
import type { Piece, Row } from "../../scene/pieces/lane.ts";
import { goTo } from "../../ui/answers.tsx";
import { Origin, offsetText, originOf, recordTag } from "../../ui/places.tsx";
import { Status } from "../../ui/Status.tsx";
import { Steps } from "../../ui/Steps.tsx";
import type { OccurrenceView } from "./calls.ts";

const LISTED = 30;
const ROWS = 6;
/** In ems: the height of the lane, of a row of occurrences at the most, and of a row of ticks. */
const HEIGHT = 3.5;
const HIGHEST_ROW = 1.2;
export const TICKS = 0.7;

export const laneOfRange = (range: Span): LaneOptions => ({ kind: "occurrences", pattern: { range } });

/** Puts each of some ordered spans of one length in the first row where it overlaps no other. */
function stack(spans: Span[]): Span[][] {
  const rows: Span[][] = [];
  for (const span of spans) {
    const row = rows.find((row) => row[row.length - 1].end <= span.start);
    if (row) row.push(span);
    else rows.push([span]);
  }
  return rows;
}

/** The lane for what is in view. `solid` gives the part of an occurrence that is filled. */
function lane(title: string, { marks, inView, density }: OccurrenceView, solid?: (span: Span) => Span): Overlay {
  if (density) {
    return picture([], `${title}: ${brief(inView)} in view`, [
      { height: HEIGHT - HIGHEST_ROW, density },
      { height: HIGHEST_ROW, label: "This is their density. Zoom in to see each one." },
    ]);
  }
  const stacked = stack(marks).slice(0, ROWS);
  const height = Math.min(HIGHEST_ROW, (HEIGHT - TICKS) / stacked.length);
  const pieceOf = (span: Span): Piece => (solid ? { ...span, look: "hollow", core: solid(span) } : span);
  const drawn = stacked.flat().length;
  const starts = drawn < marks.length ? marks.map(({ start }) => ({ first: start })) : [];
  const rows: Row[] = [
    ...stacked.map((spans) => ({ height, pieces: spans.map(pieceOf) })),
    { height: HEIGHT - height * stacked.length, points: starts },
  ];
  const count = drawn < inView ? `showing ${drawn} of ${brief(inView)}` : inView || "none";
  return picture(solid ? marks.map(solid) : marks, `${title}: ${count} in view`, rows);
}

/** Follows the view with the occurrences in the lane that `wanted` gives, if it gives one. */
export function followOccurrences(wanted: () => LaneOptions | undefined) {
  const subject = computed(wanted);
  // The first call may search the whole grammar, so it is this one, which can be cancelled.
  const search = new Query(sessions.tasks, "totals", () => subject.value ?? null);
  const ready = () => (search.isCurrent.value ? subject.value : undefined);
  const input = () => {
    const lane = ready();
    return lane ? { lane, span: visible.value } : null;
  };
  const query = new Query(sessions.tasks, "occurrenceView", input, ready);
  const stepping = new Task(sessions.tasks);

  function step(direction: Direction): void {
    const lane = ready();
    if (!lane) return;
    const none = noneFurther(direction, "occurrence");
    takeStep(stepping, "neighbour", { lane, from: startOfStep(direction), direction }, { none, arrive: goTo });
  }

  function List() {
    const view = query.answer.value;
    const task = search.isCurrent.value ? query : search;
    if (!view) return <Status task={task} retry={() => task.retry()} />;
    const listed = view.marks.slice(0, LISTED);
    const origin = originOf(visible.value);
    return (
      <>
        <div class="row list-head">
          <h2>
            {listed.length < view.inView ? `${listed.length} of ${brief(view.inView)}` : listed.length || "None"} in
            view
          </h2>
          <Steps noun="occurrence" step={step} />
        </div>
        <Origin view={visible.value} />
        <ol class="chips" aria-label="Occurrences in view">
          {listed.map(({ start, end }, at) => (
            <li key={at}>
              <button
                type="button"
                aria-pressed={selection.value?.start === start && selection.value.end === end}
                onClick={() => goTo({ start, end })}
                onPointerEnter={() => (hover.value = { type: "range", start, end })}
                onPointerLeave={() => (hover.value = null)}
              >
                {recordTag(start)}
                {origin === undefined && end < LONG ? spanText({ start, end }) : offsetText(start, origin)}
              </button>
            </li>
          ))}
        </ol>
      </>
    );
  }

  const draw = (title: string, solid?: (span: Span) => Span) => {
    const view = query.isCurrent.value && query.answer.value;
    return view ? lane(title, view, solid) : picture([], title, [{ height: HEIGHT }]);
  };
  return { searching: together(search, query), step, draw, list: <List /> };
}
