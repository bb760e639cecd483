// A table as shapes, for a figure.

import type { Box, Shape } from "./shapes.ts";
import { textWidth } from "./shapes.ts";

export interface TableCell {
  text: string;
  /** From 0 to 1. */
  heat?: number;
  isChosen?: boolean;
}

/** Row by row. The first row and the first column are headings, and a hole is an empty cell. */
export type Table = (TableCell | undefined)[][];

/** In ems. */
const ROW = 1.6;
const TYPE = 0.88;

function cellShapes(box: Box, cell: TableCell | undefined, isHeading: boolean, em: number): Shape[] {
  const inner = { shape: "rect", ...box, width: box.width - 1, height: box.height - 1 } as const;
  const shapes: Shape[] = isHeading ? [] : [{ ...inner, fill: "well" }];
  if (!cell) return shapes;
  if (cell.heat !== undefined) shapes.push({ ...inner, fill: "squares", opacity: 0.06 + 0.4 * cell.heat });
  if (cell.isChosen) shapes.push({ ...inner, stroke: "ink", weight: 2 });
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const fill = isHeading ? "muted" : "ink";
  shapes.push({ shape: "text", text: cell.text, ...middle, size: TYPE * em, fill, align: "center" });
  return shapes;
}

/** Draws a table whose top left corner is at (`left`, 0). */
export function drawTable(table: Table, left: number, em: number): { width: number; height: number; shapes: Shape[] } {
  const widthOf = (cell: TableCell | undefined) => textWidth(cell?.text ?? "", TYPE * em) + 0.8 * em;
  const shapes: Shape[] = [];
  let x = left;
  for (const column of table[0].keys()) {
    const width = Math.max(...table.map((cells) => widthOf(cells[column])));
    for (const [row, cells] of table.entries()) {
      const box = { x, y: row * ROW * em, width, height: ROW * em };
      shapes.push(...cellShapes(box, cells[column], row === 0 || column === 0, em));
    }
    x += width;
  }
  return { width: x - left, height: table.length * ROW * em, shapes };
}
