// Stacks the tree, the text, the ruler and the lanes on one axis.

import type { TreeSlice } from "../../pkg/slp_playground.js";
import type { Numbering } from "../lib/numbering.ts";
import type { Selection } from "../lib/selection.ts";
import type { Axis, Band } from "./band.ts";
import { boundaryLine } from "./boundary.ts";
import { demand, drawLane, drawTitle, type Lane, TITLE } from "./lane.ts";
import type { Overlay } from "./overlay.ts";
import { drawRuler, rulerHeight } from "./ruler.ts";
import type { Scene } from "./shapes.ts";
import { drawCells, drawLetters, type Letters } from "./text.ts";
import { drawTree, nodeOver } from "./tree.ts";

export interface Content {
  numbering: Numbering;
  tree: TreeSlice | undefined;
  letters: Letters | undefined;
  lanes: Lane[];
  overlays: Overlay[];
  /** The selection and the hover. */
  pointed: (Selection | null)[];
  /** Leaves out advice that only a screen can follow. */
  onPaper: boolean;
}

/** In ems. */
const TEXT = 2.1;
/** How many lanes high the tree is. */
export const TREE_SHARE = 2.3;

export function compose(axis: Axis, height: number, em: number, content: Content): Scene {
  const { numbering, tree, letters, pointed } = content;
  const only = content.overlays.findLast(({ alone }) => alone);
  const { lanes, overlays } = only ? { lanes: [], overlays: [only] } : content;
  const { shapes, regions }: Pick<Scene, "shapes" | "regions"> = { shapes: [], regions: [] };
  let bottom = 0;
  const nextBand = (height: number): Band => {
    bottom += height;
    return { axis, em, top: bottom - height, height, shapes, regions };
  };
  const extras = overlays.flatMap(({ lane }) => (lane ? { ...lane, height: (lane.height + TITLE + 0.3) * em } : []));
  const fixed = extras.reduce((sum, lane) => sum + lane.height, (TEXT + rulerHeight(numbering)) * em);
  const laneHeight = Math.max(3 * em, (height - fixed) / (TREE_SHARE + lanes.length));
  const treeBand = nextBand(Math.max(3 * em, height - fixed - lanes.length * laneHeight));
  const [textBand, rulerBand] = [nextBand(TEXT * em), nextBand(rulerHeight(numbering) * em)];
  const textBox = { x: 0, y: textBand.top, width: axis.width, height: bottom - textBand.top };

  const nodes = tree ? drawTree(treeBand, tree, overlays) : [];
  const treeShapes = shapes.length;
  drawCells(textBand, letters);
  for (const span of overlays.flatMap(({ spans = [] }) => spans)) {
    const extent = axis.extent(span);
    if (!extent) continue;
    const wash = { shape: "rect", ...extent, y: textBand.top, fill: span.paint } as const;
    shapes.push(
      { ...wash, height: height - wash.y, opacity: 0.07 },
      { ...wash, height: textBand.height, opacity: 0.4 },
    );
  }
  drawLetters(textBand, letters, content.onPaper);
  drawRuler(rulerBand, numbering);
  for (const { title, paint, height, draw } of extras) draw(drawTitle(nextBand(height), title, paint));
  const showsAll = axis.view.across >= Number(numbering.length);
  const demands = lanes.map((lane) => demand(axis, lane, showsAll));
  const share = (lanes.length * laneHeight) / demands.reduce((sum, it) => sum + it, 0);
  for (const [at, lane] of lanes.entries()) drawLane(nextBand(demands[at] * share), lane, pointed);
  for (const { at, paint } of overlays.flatMap(({ boundaries = [] }) => boundaries)) {
    const [x, node] = [axis.x(at), nodeOver(nodes, { start: at - 1n, end: at + 1n })];
    const top = Math.min(node ? node.y + em : 0, textBand.top);
    shapes.push(...boundaryLine(x, top, height, paint, shapes.slice(treeShapes)));
  }
  return { width: axis.width, height, shapes, regions, textBox };
}
