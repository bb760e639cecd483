// The label of a row: beside its pieces if there is room, and otherwise where it hides the least.
import { hull } from "../../lib/selection.ts";
import type { Band } from "../band.ts";
import { BOLD, fitted, type Label, type Shape, textWidth } from "../shapes.ts";
import type { Row } from "./lane.ts";
import { CROSS, spanOfPoints } from "./place.ts";

/** In ems: the size of a label, and the space between it and the pieces. */
const SIZE = 0.82;
const SPACE = 0.4;

export interface Labelled {
  /** What to draw over the row's pieces. */
  label: Shape[];
  /** The part of the row that the label leaves to them. */
  top: number;
  height: number;
}

/** Whether a row has shapes that a label must not hide. */
function hasDetails({ pieces = [], points = [] }: Row): boolean {
  return points.length > 0 || pieces.some(({ look }) => look === "result");
}

export function placeLabel({ axis, em, top, height }: Band, row: Row): Labelled {
  const { label: text, bold, pieces = [], points = [] } = row;
  const inFullRow = (...label: Shape[]): Labelled => ({ label, top, height });
  if (!text) return inFullRow();
  const size = SIZE * em;
  const label: Label = { shape: "text", text, x: 0, y: top + height / 2, size, bold, fill: bold ? "ink" : "muted" };
  const spans = [...pieces, ...points.map(spanOfPoints)];
  if (spans.length === 0) return inFullRow({ ...label, text: fitted(text, size, axis.width) });
  const extent = axis.extent(hull(spans));
  if (!extent) return inFullRow();

  const width = textWidth(text, bold ? BOLD * size : size);
  // On narrow letters a cross reaches past the row's span.
  const overhang = pieces.some(({ look }) => look === "cross") ? Math.max(0, CROSS * em - axis.scale) : 0;
  const space = SPACE * em + overhang;
  const before = extent.x - space;
  const after = extent.x + extent.width + space;
  if (before >= width) return inFullRow({ ...label, x: before, align: "right" as const });
  if (after + width <= axis.width) return inFullRow({ ...label, x: after });
  if (hasDetails(row)) {
    const above = { ...label, x: Math.max(0, extent.x), y: top + 0.26 * height, size: Math.min(size, 0.68 * height) };
    return { label: [above], top: top + 0.6 * height, height: 0.44 * height };
  }
  const x = extent.x + extent.width / 8;
  const backing: Shape = { shape: "rect", x, y: top, width, height, radius: 3, fill: "paper", opacity: 0.9 };
  return inFullRow(backing, { ...label, x: x + width / 2, align: "center" as const });
}
