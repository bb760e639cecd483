// The shape of each kind of result, drawn to fill a band that is one line high.

import type { Mark } from "../../pkg/slp_playground.js";
import type { Band } from "../scene/band.ts";
import { ends, type Look } from "../scene/marks.ts";
import type { Paint } from "../scene/palette.ts";
import { clamp } from "../scene/shapes.ts";

/** In pixels: the shortest period that gets an arc. */
const SHORTEST_ARC = 4;
/** The straight pieces of an arc that is cut short. */
const PIECES = 12;

/** The points of an arc from `from` to `to` that is cut short after this share of its width. */
function partOfArc(from: number, to: number, y: number, rise: number, share: number): number[] {
  const reach = Math.acos(1 - 2 * share);
  return Array.from({ length: PIECES + 1 }, (_, piece) => {
    const angle = (reach * piece) / PIECES;
    const across = (1 - Math.cos(angle)) / (1 - Math.cos(reach) || 1);
    return [from + (to - from) * across, y - rise * Math.sin(angle)];
  }).flat();
}

/** A bar with an arc for each period. */
function drawRun({ axis, top, height, shapes }: Band, run: Mark, paint: Paint): void {
  const { start, end, unit } = run;
  const { left, right } = ends(axis, run);
  const bar = Math.max(2, height * 0.24);
  const y = top + height - bar;
  const whole = { shape: "rect", x: left, width: right - left, fill: paint } as const;
  if (Number(unit) * axis.scale < SHORTEST_ARC) {
    shapes.push({ ...whole, y: y - bar, height: 2 * bar, radius: bar });
    return;
  }
  const rise = height - bar;
  const style = { stroke: paint, weight: height > 8 ? 1.4 : 1 };
  for (const at of axis.steps(start, unit, end - 1n)) {
    const from = clamp(axis.x(at), left + 0.7, right - 0.7);
    const to = Math.min(right - 0.7, axis.x(at + unit));
    if (at + unit <= end) shapes.push({ shape: "arc", from, to, y, rise, ...style });
    else
      shapes.push({ shape: "path", points: partOfArc(from, to, y, rise, Number(end - at) / Number(unit)), ...style });
  }
  shapes.push({ ...whole, y, height: bar, radius: bar / 2 });
}

/** Two equal halves, one solid and one hollow. */
function drawSquare({ axis, top, height, shapes }: Band, square: Mark, paint: Paint): void {
  const { left, right } = ends(axis, square);
  const middle = axis.x(square.start + square.unit);
  const thickness = Math.min(height - 1, 0.6 * height + 2);
  const box = { shape: "rect", x: left + 0.5, y: top + (height - thickness) / 2, height: thickness } as const;
  shapes.push({ ...box, width: middle - box.x, fill: paint, opacity: 0.8 });
  shapes.push({ ...box, x: middle, width: right - 0.5 - middle, fill: paint, opacity: 0.14 });
  shapes.push({ ...box, width: right - left - 1, stroke: paint });
}

/** Two arms that point at their gap. */
function drawPalindrome({ axis, top, height, shapes }: Band, palindrome: Mark, paint: Paint): void {
  const { start, end, unit } = palindrome;
  const { left, right } = ends(axis, palindrome);
  const y = top + height / 2;
  const half = Math.min(height, 0.6 * height + 2.5) / 2;
  const drawArm = (tail: number, tip: number) => {
    const neck = tip - clamp(tip - tail, -1.3 * half, 1.3 * half);
    const points = [tail, y - half, neck, y - half, tip, y, neck, y + half, tail, y + half];
    shapes.push({ shape: "path", points, closed: true, fill: paint, opacity: 0.88 });
  };
  const gapLeft = axis.x(start + unit);
  const gapRight = axis.x(end - unit);
  drawArm(left, gapLeft);
  drawArm(right, gapRight);
  // The line joins the arms, so that they are not taken for two results.
  shapes.push({ shape: "path", points: [gapLeft - half, y, gapRight + half, y], stroke: paint, weight: 1.2 });
}

export const RUN: Look = { paint: "runs", draw: drawRun };
export const SQUARE: Look = { paint: "squares", draw: drawSquare };
export const PALINDROME: Look = { paint: "palindromes", draw: drawPalindrome };
