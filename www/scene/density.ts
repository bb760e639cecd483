import type { Span } from "../lib/selection.ts";
import type { Band } from "./band.ts";
import type { Paint } from "./palette.ts";

/** Exact counts for equal parts of a span. */
export interface Density extends Span {
  counts: bigint[];
}

/** A histogram. A part with any result at all gets a visible bar. */
export function drawDensity({ axis, top, height, shapes }: Band, { start, end, counts }: Density, paint: Paint): void {
  const edge = (part: number) => start + ((end - start) * BigInt(part)) / BigInt(counts.length);
  // Parts differ by a symbol in length, which must not show as a difference in density.
  const rates = counts.map((count, part) => Number(count) / Number(edge(part + 1) - edge(part)));
  const [highest, bottom] = [Math.max(...rates), top + height];
  const points = [axis.x(start), bottom];
  rates.forEach((rate, part) => {
    const y = rate > 0 ? bottom - Math.max(1.5, (height * rate) / highest) : bottom;
    points.push(axis.x(edge(part)), y, axis.x(edge(part + 1)), y);
  });
  points.push(axis.x(end), bottom);
  shapes.push({ shape: "path", points, closed: true, fill: paint, opacity: 0.45 });
}
