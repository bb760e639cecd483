// The figure of a view: the picture, and to the right of it the table.
import { useLayoutEffect } from "preact/hooks";
import { pictures } from "../../../model/picture.ts";
import type { Figure } from "../../../scene/shapes.ts";
import { drawTable, type Table } from "../../../scene/table.ts";
import { openView, VIEWS } from "./state.ts";

let shownTable: Table | undefined;

/** Puts a table in the figure for as long as the component shows it. */
export function useTable(table: Table): void {
  useLayoutEffect(() => {
    shownTable = table;
    return () => (shownTable = undefined);
  });
}

/** The rows of a table in which no cell stands out. */
export const plainRows = (rows: string[][]): Table => rows.map((row) => row.map((text) => ({ text })));

function withTable(picture: Figure, table: Table): Figure {
  const em = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const left = picture.width + em;
  const drawn = drawTable(table, left, em);
  const height = Math.max(picture.height, drawn.height);
  const width = left + drawn.width;
  // The picture's shapes may reach past its edge, so the table lies on a sheet of its own.
  const sheet = { shape: "rect", x: picture.width, y: 0, width: width - picture.width, height, fill: "paper" } as const;
  return { width, height, shapes: [...picture.shapes, sheet, ...drawn.shapes] };
}

function figure(forSlide: boolean): Figure {
  // The stage's picture is always the first on offer.
  const [stage] = pictures.all.peek();
  return shownTable ? withTable(stage.scene(false), shownTable) : stage.scene(forSlide);
}

export const offeringPicture = pictures.offer(() => ({
  name: openView.value && VIEWS[openView.value],
  scene: figure,
  showsStage: true,
}));
