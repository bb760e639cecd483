// A lane: a title, the results stacked in rows, and a density strip if some are left out.

import type { LaneView, Mark } from "../../pkg/slp_playground.js";
import { brief } from "../lib/numbers.ts";
import type { Kind, Selection } from "../lib/selection.ts";
import { isResult, resultOf } from "../lib/selection.ts";
import type { Axis, Band } from "./band.ts";
import { type Density, drawDensity } from "./density.ts";
import type { Look } from "./marks.ts";
import { drawMark } from "./marks.ts";
import type { Paint } from "./palette.ts";
import { clamp, fitted, textWidth } from "./shapes.ts";

export interface Lane {
  kind: Kind;
  words: { title: string; inView: string };
  look: Look;
  /** What is in view, or else why that is not known. */
  content: LaneView | string;
  density: Density | undefined;
}

/** In ems. */
export const TITLE = 1.55;
const STRIP = 0.95;
const [LOW_ROW, HIGH_ROW] = [0.5, 1.6];

/** Draws a lane's title, and gives the band that is left under it. */
export function drawTitle(band: Band, title: string, paint: Paint, note = ""): Band {
  const { axis, em, top, height, shapes } = band;
  const label = { shape: "text", y: top + 0.88 * em, size: 0.88 * em } as const;
  shapes.push({ shape: "path", points: [0, top, axis.width, top], stroke: "rule" });
  shapes.push({ ...label, text: title, x: 0, fill: paint, bold: true });
  const text = fitted(note, 0.72 * em, axis.width - textWidth(title, label.size) - em);
  if (text) shapes.push({ ...label, text, x: axis.width, size: 0.82 * em, fill: "muted", align: "right" });
  return { ...band, top: top + TITLE * em, height: height - (TITLE + 0.3) * em };
}

/** Puts each mark in the first row where it touches no other. */
function stack(axis: Axis, marks: Mark[]): { mark: Mark; x: number; width: number }[][] {
  const rows: ReturnType<typeof stack> = [];
  for (const mark of marks) {
    const extent = axis.extent(mark);
    if (!extent) continue;
    const { x, width } = extent;
    const row = rows.find((row) =>
      row.every((other) => other.x + other.width < x + 0.01 || x + width < other.x + 0.01),
    );
    if (row) row.push({ mark, x, width });
    else rows.push([{ mark, x, width }]);
  }
  return rows;
}

/**
 * A lane's share of the height, beside the others. It follows what the lane holds only in a view of
 * the whole text, since lanes must not change their height during a pan.
 */
export function demand(axis: Axis, { content }: Lane, showsAll: boolean): number {
  if (typeof content === "string" || !showsAll) return 10;
  return 4 + (content.marks.length < content.inView ? 6 : clamp(stack(axis, content.marks).length, 2, 12));
}

function note(words: Lane["words"], drawn: number, { inView, spanning }: LaneView): string {
  const across = spanning > 0n ? `; ${brief(spanning)} more past both edges` : "";
  if (drawn < inView) return `showing ${drawn} of ${brief(inView)}${across}`;
  return `${inView > 0n ? brief(inView) : "none"} ${words.inView}${across}`;
}

/** `pointed` are the selection and the hover. A selected result is drawn even if it is not among the longest. */
export function drawLane(
  band: Band,
  { kind, words, look, content, density }: Lane,
  pointed: (Selection | null)[],
): void {
  const { axis, em, shapes, regions } = band;
  if (typeof content === "string") return void drawTitle(band, words.title, look.paint, content);

  const [selected, hovered] = pointed;
  const isSelected = (mark: Mark) => isResult(selected, kind, mark);
  // Those that can be seen whole get the room first, and of those the longest.
  const overhangs = ({ start, end }: Mark) => Number(start < axis.visible.start || end > axis.visible.end);
  const marks = content.marks.toSorted(
    (a, b) => overhangs(a) - overhangs(b) || Number(b.end - b.start - (a.end - a.start)),
  );
  const space = band.height - (TITLE + 0.3) * em;
  let rows = stack(axis, marks);
  const isCut = content.marks.length < content.inView || rows.length * LOW_ROW * em > space;
  const reserved = ((isCut ? STRIP : 0) + (content.spanning > 0n ? LOW_ROW : 0)) * em;
  const capacity = Math.max(1, Math.floor((space - reserved) / (LOW_ROW * em)));
  const isMissing = !rows.slice(0, capacity).some((row) => row.some(({ mark }) => isSelected(mark)));
  if (selected?.type === "result" && selected.kind === kind && isMissing) {
    rows = stack(axis, [selected, ...marks.filter((mark) => !isSelected(mark))]);
  }
  const hidden = rows.splice(capacity).flat().length;
  const body = drawTitle(band, words.title, look.paint, note(words, content.marks.length - hidden, content));

  const step = clamp((space - reserved) / rows.length, LOW_ROW * em, HIGH_ROW * em);
  rows.forEach((row, index) => {
    const y = body.top + index * step;
    for (const { mark, x, width } of row) {
      const box = { x: x - 1, y, width: width + 2, height: step };
      if (isSelected(mark) || isResult(hovered, kind, mark)) {
        shapes.push({ shape: "rect", ...box, radius: 3, fill: "lit", opacity: 0.45 });
      }
      if (isSelected(mark)) shapes.push({ shape: "rect", ...box, radius: 3, stroke: "ink", weight: 1.2 });
      drawMark({ ...body, top: y + step * 0.14, height: step * 0.72 }, look, mark);
      regions.push({ ...box, target: resultOf(kind, mark) });
    }
  });
  if (content.spanning > 0n) {
    const y = body.top + rows.length * step + (LOW_ROW * em) / 2;
    shapes.push({ shape: "path", points: [0, y, axis.width, y], stroke: look.paint, weight: 2, dashed: true });
  }
  if (isCut && density) {
    const height = (STRIP - 0.2) * em;
    drawDensity({ ...body, top: body.top + body.height - height, height }, density, look.paint);
  }
}
