// A step as a figure: the forest with its lists beside it, as on the screen.

import { type Scene, type Shape, type Size, textWidth } from "../../scene/shapes.ts";
import { forestScene } from "./forest.ts";
import type { Frame } from "./frame.ts";
import { type List, pairList, type Row, ruleList } from "./lists.ts";

/** The most characters on a line of a list. */
const LINE = 22;

/** A row as lines that break between its symbols. */
function linesOf({ left, right }: Row, joint: string): string[] {
  const lines = [`${left} ${joint}`];
  for (const symbol of right.split(" ")) {
    const longer = `${lines.at(-1)} ${symbol}`;
    if (longer.length <= LINE) lines[lines.length - 1] = longer;
    else lines.push(symbol);
  }
  return lines;
}

function drawList(list: List, x: number, top: number, em: number): { shapes: Shape[]; bottom: number } {
  const { title, joint, rows, note } = list;
  const pitch = 1.5 * em;
  let y = top + pitch;
  const shapes: Shape[] = [{ shape: "text", text: title, x, y, size: em, fill: "ink", bold: true }];
  for (const row of rows) {
    for (const [index, text] of linesOf(row, joint).entries()) {
      y += pitch;
      const left = index === 0 ? x : x + em;
      const width = textWidth(text, em);
      const box = {
        shape: "rect",
        x: left - 3,
        y: y - 0.7 * em,
        width: width + 6,
        height: 1.4 * em,
        radius: 3,
      } as const;
      if (row.state === "lit") shapes.push({ ...box, fill: "lit", opacity: 0.45 });
      if (row.state === "next") shapes.push({ ...box, stroke: "accent", weight: 2, dashed: true });
      if (row.state === "removed") shapes.push({ shape: "path", points: [left, y, left + width, y], stroke: "error" });
      shapes.push({ shape: "text", text, x: left, y, size: em, fill: "ink", mono: true });
    }
  }
  if (note) {
    y += pitch;
    shapes.push({ shape: "text", text: note, x, y, size: 0.9 * em, fill: "muted" });
  }
  return { shapes, bottom: y + pitch };
}

/** The forest gets what the lists leave of the size. `base` is the number of the first letter. */
export function figureScene(frame: Frame, size: Size, base = 1n): Scene {
  const column = textWidth("x".repeat(LINE), size.em) + 2 * size.em;
  const lists = [ruleList(frame), pairList(frame)].filter((list) => list !== undefined);
  const forest = forestScene(frame, { ...size, width: Math.max(column, size.width - lists.length * column) }, base);
  const listsFrom = (top: number) =>
    lists.map((list, at) => drawList(list, forest.width + size.em + at * column, top, size.em));
  // The forest is in the middle of its height, so the lists go there too.
  const tallest = Math.max(...listsFrom(0).map(({ bottom }) => bottom));
  const drawn = listsFrom(Math.max(0, (forest.height - tallest) / 2));
  return {
    ...forest,
    width: forest.width + lists.length * column,
    height: Math.max(forest.height, tallest),
    shapes: [...forest.shapes, ...drawn.flatMap(({ shapes }) => shapes)],
  };
}
