// One result, drawn to fill a band that is one row high.

import type { Mark } from "../../pkg/slp_playground.js";
import type { Band } from "./band.ts";
import type { Paint } from "./palette.ts";

/** How the results of one kind look. */
export interface Look {
  paint: Paint;
  draw: (row: Band, mark: Mark, paint: Paint) => void;
}

export function drawMark(row: Band, look: Look, mark: Mark, paint: Paint = look.paint): void {
  const extent = row.axis.extent(mark);
  if (!extent) return;
  if (Number(mark.end - mark.start) * row.axis.scale >= 6) look.draw(row, mark, paint);
  else row.shapes.push({ shape: "rect", ...extent, y: row.top, height: row.height, fill: paint });
}
