// The strip that shows where the view lies in the whole text.
import type { Span } from "../lib/selection.ts";
import { Axis } from "./band.ts";
import { type Density, drawDensity } from "./density.ts";
import type { Paint } from "./palette.ts";
import { clamp, type Scene, type Shape, type Size } from "./shapes.ts";

/** In a shorter text, the blocks of a histogram would look like results. */
export const DENSE_FROM = 200n;

export interface Whole {
  length: bigint;
  visible: Span;
  selected: Span | null;
  /** One for each kind that is on. */
  strips: { paint: Paint; density: Density | undefined }[];
}

export function drawOverview({ width, height, em }: Size, whole: Whole): Pick<Scene, "width" | "height" | "shapes"> {
  const { length, strips } = whole;
  const axis = Axis.whole(length, width);
  const shapes: Shape[] = [{ shape: "rect", x: 0, y: 0, width, height, fill: "well" }];
  const row = (height - 3) / strips.length;
  for (const [at, { paint, density }] of strips.entries()) {
    const band = { axis, em, top: 2 + at * row, height: row - 1, shapes, regions: [] };
    if (density && length >= DENSE_FROM) drawDensity(band, density, paint);
  }
  const lit = whole.selected && axis.extent(whole.selected, 3);
  if (lit) shapes.push({ shape: "rect", ...lit, y: 0, height, fill: "lit", opacity: 0.5 });
  const seen = axis.extent(whole.visible, 5);
  if (seen) {
    const x = clamp(seen.x, 1, width - seen.width - 1);
    const veil = { shape: "rect", y: 0, height, fill: "paper", opacity: 0.35 } as const;
    const frame = { shape: "rect", x, y: 1, width: seen.width, height: height - 2, radius: 2 } as const;
    shapes.push({ ...veil, x: 0, width: x }, { ...veil, x: x + seen.width, width });
    shapes.push({ ...frame, stroke: "ink", weight: 1.6 });
  }
  return { width, height, shapes };
}
