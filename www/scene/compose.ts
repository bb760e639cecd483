// Stacks the tree, the text, the ruler and the lanes on one axis.

import type { TreeSlice } from "../../pkg/slp_playground.js";
import type { Numbering } from "../lib/numbering.ts";
import type { Kind } from "../lib/selection.ts";
import { type Axis, type Band, clearGutter } from "./band.ts";
import { boundaryLine } from "./boundary.ts";
import { fullHeight, type Heights, type Parts, SHORT, shareOut } from "./heights.ts";
import { FRAME, Heading } from "./lanes/heading.ts";
import { drawLane, type Lane, type Pointed } from "./lanes/lane.ts";
import { gutterWidth } from "./lanes/scale.ts";
import type { Look } from "./marks.ts";
import type { Overlay } from "./overlay.ts";
import { drawPieceLane, heightOfRows } from "./pieces/draw.ts";
import { drawRuler, rulerHeight } from "./ruler.ts";
import { clamp, type Size, type StageScene } from "./shapes.ts";
import { drawCells, drawLetters, type Letters } from "./text.ts";
import { drawTree, highestTree, LEAF, nodeOver, type Placed, treeNeed, withNamedFolds } from "./tree.ts";

export interface Content {
  numbering: Numbering;
  tree: TreeSlice | undefined;
  letters: Letters | undefined;
  lanes: Lane[];
  /** The lane to draw if there is room for one only. */
  preferred: Kind;
  overlays: Overlay[];
  /** How each kind of result looks, for the overlays that hold some. */
  lookOf: (kind: Kind) => Look;
  pointed: Pointed;
  /** Leaves out advice that only a screen can follow. */
  onPaper: boolean;
}

/** The height of the text, in ems. */
const TEXT = 2;
/** Type grows in steps up to a factor, while the picture and each letter stay so many ems wide. */
const ENLARGED = { step: 0.125, most: 1.75, narrowest: 36, letter: 2.4 };

/** The width of the axis in a picture of this size. The rest, on the right, is for the lanes' scales. */
export function axisWidth({ width, em }: Size, { length }: Numbering): number {
  return Math.max(1, width - Math.round(gutterWidth(length) * em));
}

/** The height in ems that is left for the tree and the lanes. */
export function freeHeight({ height, em }: Size, numbering: Numbering): number {
  return Math.max(1, height / em - TEXT - rulerHeight(numbering));
}

/** A short text that leaves room to spare is drawn in larger type. */
function typeSize({ width, height, em }: Size, numbering: Numbering, lanes: Lane[], parts: Parts): number {
  if (numbering.length > SHORT) return em;
  const inHeight = height / (TEXT + rulerHeight(numbering) + fullHeight(lanes, parts));
  const inWidth = width / Math.max(ENLARGED.narrowest, ENLARGED.letter * Number(numbering.length));
  // In steps, so that small changes leave the size alone.
  const factor = Math.floor(Math.min(inHeight, inWidth) / em / ENLARGED.step) * ENLARGED.step;
  return em * clamp(factor, 1, ENLARGED.most);
}

export function compose(axis: Axis, size: Size, content: Content): StageScene {
  const { width, height } = size;
  const { numbering, letters } = content;
  const isNear = axis.scale >= LEAF * size.em;
  const reachesLetters = isNear || numbering.length <= SHORT;
  const tree = content.tree && !reachesLetters ? withNamedFolds(content.tree, axis, size.em) : content.tree;
  const only = content.overlays.findLast(({ alone }) => alone);
  const { lanes, overlays } = only ? { lanes: [], overlays: [only] } : content;
  const extras = overlays.flatMap(({ lane }) => lane ?? []);
  const parts: Parts = {
    length: numbering.length,
    isNear,
    tree: treeNeed(tree),
    highestTree: highestTree(tree, axis.width / size.em),
    extras: extras.reduce((sum, lane) => sum + FRAME + heightOfRows(lane), 0),
    kept: lanes.find(({ kind }) => kind === content.preferred) ?? lanes[0],
  };
  const em = typeSize(size, numbering, lanes, parts);
  const heights = shareOut(freeHeight({ width, height, em }, numbering), lanes, parts);

  const textBox = { x: 0, y: heights.tree * em, width: axis.width, height: (TEXT + rulerHeight(numbering)) * em };
  const scene: StageScene = { width, height, shapes: [], regions: [], textBox, shadings: [], switches: [] };
  let bottom = 0;
  const nextBand = (ems: number): Band => {
    const top = bottom;
    bottom += ems * em;
    return { axis, em, top, height: ems * em, shapes: scene.shapes, regions: scene.regions };
  };

  const treeBand = nextBand(heights.tree);
  const nodes = tree ? drawTree(treeBand, tree, overlays) : [];
  clearGutter(treeBand);
  const treeShapes = scene.shapes.length;

  const textBand = nextBand(TEXT);
  drawCells(textBand, letters);
  drawWashes(textBand, overlays, height);
  drawCopies(textBand, overlays, nodes);
  drawLetters(textBand, letters, content.onPaper);
  clearGutter(textBand);
  drawRuler(nextBand(rulerHeight(numbering)), numbering);

  for (const extra of extras) {
    const band = nextBand((FRAME + heightOfRows(extra)) * heights.extras);
    drawPieceLane(new Heading(band, width), extra, content.lookOf);
  }
  drawLanes(scene, nextBand, heights, { ...content, lanes });
  drawBoundaries({ ...textBand, height: height - textBand.top }, overlays, nodes, treeShapes);
  return scene;
}

/** Lights the letters of each span, and faintly everything under them. */
function drawWashes({ axis, top, height, shapes }: Band, overlays: Overlay[], bottom: number): void {
  for (const span of overlays.flatMap(({ spans = [] }) => spans)) {
    const extent = axis.extent(span);
    if (!extent) continue;
    const wash = { shape: "rect", ...extent, y: top, fill: span.paint } as const;
    shapes.push({ ...wash, height: bottom - top, opacity: 0.07 }, { ...wash, height, opacity: 0.4 });
  }
}

/** Underlines the letters of every drawn node of a lit rule, and lights them faintly. */
function drawCopies({ axis, top, height, shapes }: Band, overlays: Overlay[], nodes: Placed[]): void {
  for (const { rule, paint } of overlays.flatMap(({ rules = [] }) => rules)) {
    for (const { part } of nodes) {
      const extent = part.rule === rule && axis.extent(part, 5);
      if (!extent) continue;
      const copy = { shape: "rect", x: extent.x + 1.5, width: extent.width - 3, fill: paint } as const;
      shapes.push({ ...copy, y: top, height, opacity: 0.22 }, { ...copy, y: top + height - 3, height: 3 });
    }
  }
}

function drawLanes(scene: StageScene, nextBand: (ems: number) => Band, heights: Heights, content: Content): void {
  const isOneAtATime = heights.lanes.length < content.lanes.length;
  for (const { lane, height } of heights.lanes) {
    const heading = new Heading(nextBand(height), scene.width);
    if (isOneAtATime) drawSwitches(scene, heading, lane, content);
    else heading.title(lane.words.title, lane.look.paint);
    const remark = isOneAtATime ? oneAtATime(content.onPaper) : [];
    scene.shadings.push(...drawLane(heading, lane, content.pointed, remark));
  }
}

function oneAtATime(onPaper: boolean): string[] {
  const advice = onPaper ? [] : ["one lane at a time: click a name"];
  return [...advice, "one lane at a time", "one at a time"];
}

/** The titles of all the lanes, of which one is drawn. */
function drawSwitches(scene: StageScene, heading: Heading, drawn: Lane, { lanes }: Content): void {
  for (const { kind, words, look } of lanes) {
    const isDrawn = kind === drawn.kind;
    const box = heading.title(words.title, isDrawn ? look.paint : "muted", isDrawn);
    scene.switches.push({ ...box, kind });
    const points = [box.x, box.y + 1, box.x + box.width, box.y + 1];
    if (isDrawn) scene.shapes.push({ shape: "path", points, stroke: look.paint, weight: 2.5 });
  }
}

/** `band` reaches from the text to the bottom. The lines avoid the labels from `firstObstacle` on. */
function drawBoundaries(band: Band, overlays: Overlay[], nodes: Placed[], firstObstacle: number): void {
  const { axis, em, top, height, shapes } = band;
  for (const { at, paint } of overlays.flatMap(({ boundaries = [] }) => boundaries)) {
    const x = axis.x(at);
    if (x > axis.width) continue;
    const node = nodeOver(nodes, { start: at - 1n, end: at + 1n });
    const from = Math.min(node ? node.y + em : 0, top);
    shapes.push(...boundaryLine(x, from, top + height, paint, shapes.slice(firstObstacle)));
  }
}
