import type { Span } from "../lib/selection.ts";
import type { Band } from "./band.ts";
import type { Paint } from "./palette.ts";

/** Exact counts for equal parts of a span. */
export interface Density extends Span {
  counts: bigint[];
}

/** A histogram. A part with any result at all gets a visible bar. */
export function drawDensity({ axis, top, height, shapes }: Band, { start, end, counts }: Density, paint: Paint): void {
  const edges = [...counts.keys(), counts.length].map(
    (part) => start + ((end - start) * BigInt(part)) / BigInt(counts.length),
  );
  const sides = edges.map((edge) => axis.x(edge));
  // Parts differ by a symbol in length, which must not show as a difference in density.
  const rates = counts.map((count, part) => Number(count) / Number(edges[part + 1] - edges[part]));
  const highest = Math.max(...rates);
  const bottom = top + height;
  const points = [sides[0], bottom];
  for (const [part, rate] of rates.entries()) {
    const y = rate > 0 ? bottom - Math.max(1.5, (height * rate) / highest) : bottom;
    points.push(sides[part], y, sides[part + 1], y);
  }
  points.push(sides[counts.length], bottom);
  shapes.push({ shape: "path", points, closed: true, fill: paint, opacity: 0.45 });
}
