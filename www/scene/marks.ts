// One result, drawn to fill a band that is one line high.

import type { Mark } from "../../pkg/slp_playground.js";
import type { Axis, Band } from "./band.ts";
import type { Paint } from "./palette.ts";
import { clamp } from "./shapes.ts";

/** How the results of one kind look. A look keeps between the `ends` of its mark. */
export interface Look {
  paint: Paint;
  draw: (row: Band, mark: Mark, paint: Paint) => void;
}

/** In pixels: the least space between two marks on a line, and the width of the narrowest. */
export const CLEARANCE = 1.5;
const NARROWEST = 2.5;
/** In pixels: a mark that is lower or narrower than this is a plain bar. */
const LOWEST_LOOK = 4.5;
const NARROWEST_LOOK = 7;

/**
 * How much a mark of this width leaves free at each end, so that two that abut are visibly two.
 * It is negative for one that is too narrow to see.
 */
export function trim(width: number, scale: number): number {
  const wanted = clamp(Math.max(Math.min(width / 24, 1.5), 0.14 * scale), 0.8, 5);
  return Math.min(wanted, (width - NARROWEST) / 2);
}

/** Where a mark is drawn from and to. */
interface Ends {
  left: number;
  right: number;
}

export function ends(axis: Axis, { start, end }: Mark): Ends {
  const left = axis.x(start);
  const right = axis.x(end);
  const margin = trim(right - left, axis.scale);
  return { left: left + margin, right: right - margin };
}

export function drawMark(row: Band, look: Look, mark: Mark, paint: Paint = look.paint): void {
  if (row.axis.shows(mark)) drawBetween(row, { ...look, paint }, mark, ends(row.axis, mark));
}

/** Draws a mark whose ends are known. */
export function drawBetween(row: Band, { draw, paint }: Look, mark: Mark, { left, right }: Ends): void {
  const { top, height, shapes } = row;
  const width = right - left;
  if (width >= NARROWEST_LOOK && height >= LOWEST_LOOK) {
    draw(row, mark, paint);
    return;
  }
  const bar = Math.min(height, LOWEST_LOOK + height / 5);
  // Round ends would hardly show on a thin bar, and a thousand of them are slow to paint.
  const radius = bar < LOWEST_LOOK ? 0 : Math.min(width, bar) / 2;
  shapes.push({ shape: "rect", x: left, y: top + (height - bar) / 2, width, height: bar, radius, fill: paint });
}
