// The shape of each kind of result, drawn to fill a band that is one row high.

import type { Mark } from "../../pkg/slp_playground.js";
import type { Band } from "../scene/band.ts";
import type { Look } from "../scene/marks.ts";
import type { Paint } from "../scene/palette.ts";
import { clamp } from "../scene/shapes.ts";

/** A bar with an arc for each period. */
function drawRun({ axis, top, height, shapes }: Band, { start, end, unit }: Mark, paint: Paint): void {
  const [left, right] = [axis.x(start) + 1, axis.x(end) - 1];
  const bar = Math.max(2, height * 0.22);
  const y = top + height - bar;
  const period = Number(unit) * axis.scale;
  if (period < 4)
    shapes.push({ shape: "rect", x: left, y: top, width: right - left, height, fill: paint, opacity: 0.35 });
  else {
    const [rise, style] = [height - bar, { stroke: paint, weight: height > 8 ? 1.4 : 1 }];
    for (const at of axis.steps(start, unit, end - 1n)) {
      const from = Math.max(left, axis.x(at));
      if (at + unit <= end) {
        shapes.push({ shape: "arc", from, to: Math.min(right, axis.x(at + unit)), y, rise, ...style });
        continue;
      }
      // The last period is cut short, and so is its arc.
      const [reach, points] = [Math.acos(1 - (2 * Number(end - at)) / Number(unit)), [] as number[]];
      for (let k = 0; k <= 12; k++) {
        const angle = (reach * k) / 12;
        points.push(
          from + ((right - from) * (1 - Math.cos(angle))) / (1 - Math.cos(reach) || 1),
          y - rise * Math.sin(angle),
        );
      }
      shapes.push({ shape: "path", points, ...style });
    }
  }
  shapes.push({ shape: "rect", x: left, y, width: right - left, height: bar, fill: paint });
}

/** Two equal halves, one solid and one hollow. */
function drawSquare({ axis, top, height, shapes }: Band, { start, end, unit }: Mark, paint: Paint): void {
  const [left, middle, right] = [axis.x(start) + 1.5, axis.x(start + unit), axis.x(end) - 1.5];
  const box = { shape: "rect", x: left, y: top + height * 0.12, height: height * 0.76 } as const;
  shapes.push({ ...box, width: middle - left, fill: paint, opacity: 0.75 });
  shapes.push({ ...box, x: middle, width: right - middle, fill: paint, opacity: 0.2 });
  shapes.push({ ...box, width: right - left, stroke: paint });
}

/** Two arms that point at their gap. */
function drawPalindrome({ axis, top, height, shapes }: Band, { start, end, unit }: Mark, paint: Paint): void {
  const [y, half] = [top + height / 2, height * 0.4];
  const arms = [
    [axis.x(start) + 1, axis.x(start + unit)],
    [axis.x(end) - 1, axis.x(end - unit)],
  ];
  for (const [tail, tip] of arms) {
    const neck = tip - clamp(tip - tail, -1.3 * half, 1.3 * half);
    const points = [tail, y - half, neck, y - half, tip, y, neck, y + half, tail, y + half];
    shapes.push({ shape: "path", points, closed: true, fill: paint, opacity: 0.8 });
  }
  if (end - start > 2n * unit)
    shapes.push({ shape: "path", points: [arms[0][1], y, arms[1][1], y], stroke: paint, dashed: true });
}

export const RUN: Look = { paint: "runs", draw: drawRun };
export const SQUARE: Look = { paint: "squares", draw: drawSquare };
export const PALINDROME: Look = { paint: "palindromes", draw: drawPalindrome };
