// A lane of results by period, root or arm. Nothing in it is a sample: each result in view is
// either a mark or a part of the shading.
import type { Mark } from "../../../pkg/slp_playground.js";
import { brief, compact } from "../../lib/numbers.ts";
import { isResult, type Kind, resultOf, type Selection } from "../../lib/selection.ts";
import { type Band, clearGutter } from "../band.ts";
import { drawBetween, ends, type Look } from "../marks.ts";
import { grown, type Region, type Shading } from "../shapes.ts";
import { FRAME, type Heading } from "./heading.ts";
import { type PlacedTier, scaleShapes } from "./scale.ts";
import { drawStrips, keys, type Mosaic, Tones } from "./shading.ts";
import type { Survey } from "./survey.ts";
import { type Arrangement, arrange, holds, lineCount, SHADING_LINES, shadedCounts, type Tier } from "./tiers.ts";

export interface Lane {
  kind: Kind;
  words: { title: string; one: string; unit: string; inView: string };
  /** The filters in use, such as "length ≥ 8"; empty if there are none. */
  filters: string;
  /** What counts as a result, such as "gap 4". It is said where there is room. */
  settings?: string;
  look: Look;
  /** Its results count at their centre, and not at their start. */
  isMirrored: boolean;
  /** The number of results in the whole text, once that is known. */
  total: bigint | undefined;
  /** The answer for this view is slow to come, so the content may be that of another. */
  isBehind: boolean;
  /** What is in view, or else why that is not known. */
  content: Survey | string;
}

/** What is lit in a lane. */
export interface Pointed {
  selected: Selection | null;
  hovered: Selection | null;
}

/** The height of a line of marks in ems: at the least, for a mark to show its look, and at the most. */
export const LINE = { thin: 0.235, legible: 0.46, full: 1.5 };
/** In ems: the height of a tier that has room for its label, and the most for a tier of shading. */
const LABELLED = 0.9;
const HIGHEST_SHADING = 2.2;
/** How many pixels of a mark that leaves the view count as its box. */
const CUT = 4;
const BARS = "bars:";
const COUNTING = "Counting…";

/** What follows from a survey and the room for it, apart from the view. */
interface Plan extends Arrangement {
  tones: Tones;
  /** For each tier that shades. */
  mosaics: (Mosaic | undefined)[];
}

/** A pan draws one survey many times, so its plans are kept, by their room. */
const plans = new WeakMap<Survey, Map<number, Plan>>();

function planOf(survey: Survey, lines: number, isMirrored: boolean): Plan {
  const known = plans.get(survey) ?? new Map<number, Plan>();
  plans.set(survey, known);
  let plan = known.get(lines);
  if (!plan) {
    const { tiers, threshold } = arrange(survey, lines);
    const counts = tiers.map((tier) => (tier.isShaded ? shadedCounts(survey, tier, threshold, isMirrored) : []));
    const tones = new Tones(survey, counts);
    const mosaics = tiers.map((tier, at) => (tier.isShaded ? tones.mosaicOf(counts[at]) : undefined));
    plan = { tiers, threshold, tones, mosaics };
    known.set(lines, plan);
  }
  return plan;
}

/** In ems, where a line is `line` ems high. */
function tierHeight({ lines, isShaded }: Tier, line: number, floor: number): number {
  if (isShaded) return Math.max(floor, Math.min(SHADING_LINES * line, HIGHEST_SHADING));
  return lines.length > 0 ? Math.max(floor, lines.length * line) : Math.min(line, LINE.legible);
}

function bodyHeight(tiers: Tier[], line: number, floor: number): number {
  return tiers.reduce((sum, tier) => sum + tierHeight(tier, line, floor), 0);
}

/** In ems, with the heading: what a lane takes to draw all its marks with lines of each height. */
export function heightsOf({ content, total, isMirrored }: Lane): typeof LINE {
  if (total === 0n) return { thin: FRAME, legible: FRAME, full: FRAME };
  if (typeof content === "string") return { thin: FRAME, legible: FRAME + 1, full: FRAME + 3 };
  const { tiers } = planOf(content, Infinity, isMirrored);
  const spanning = content.spanning > 0n ? LINE.legible : 0;
  return {
    thin: FRAME + spanning + (lineCount(tiers) + 1) * LINE.thin,
    legible: FRAME + spanning + bodyHeight(tiers, LINE.legible, LABELLED),
    full: FRAME + spanning + bodyHeight(tiers, LINE.full, LABELLED),
  };
}

/** Gives the tiers the highest lines that fit the band, and each room for its label if that costs little. */
function place({ top, height, em }: Band, tiers: Tier[]): PlacedTier[] {
  const room = height / em;
  const floor = bodyHeight(tiers, 0.8 * LINE.legible, LABELLED) <= room ? LABELLED : 0;
  let fitting = 0;
  let tooHigh = LINE.full;
  while (tooHigh - fitting > 0.002) {
    const line = (fitting + tooHigh) / 2;
    if (bodyHeight(tiers, line, floor) <= room) fitting = line;
    else tooHigh = line;
  }
  let y = top;
  return tiers.map((tier) => {
    const placed = { top: y, height: tierHeight(tier, fitting, floor) * em, ...tier };
    y += placed.height;
    return placed;
  });
}

/** Draws a mark on a line, lit if it is pointed at, and makes it answer to the pointer. */
function drawOnLine(line: Band, lane: Lane, mark: Mark, pointed: Pointed): void {
  const { axis, shapes, regions } = line;
  const sides = ends(axis, mark);
  const x = Math.max(sides.left, -CUT);
  const width = Math.min(sides.right, axis.width + CUT) - x;
  const region: Region = { x, y: line.top, width, height: line.height, target: resultOf(lane.kind, mark) };
  regions.push(region);
  const isSelected = isResult(pointed.selected, lane.kind, mark);
  if (isSelected || isResult(pointed.hovered, lane.kind, mark)) {
    const halo = { shape: "rect", ...grown(region, 2), radius: 3 } as const;
    shapes.push({ ...halo, fill: "lit", opacity: 0.45 });
    if (isSelected) shapes.push({ ...halo, stroke: "ink", weight: 1.2 });
  }
  drawBetween(line, lane.look, mark, sides);
}

/** The part of a line that its marks fill, which keeps them clear of the next line. */
function lineAt(body: Band, top: number, height: number): Band {
  const space = Math.max(1.1, 0.27 * height);
  return { ...body, top: top + space / 2, height: height - space };
}

function drawMarks(body: Band, lane: Lane, tier: PlacedTier, pointed: Pointed): void {
  const hasRule = tier.top > body.top && tier.height >= 0.9 * LABELLED * body.em;
  const points = [0, tier.top, body.axis.width, tier.top];
  if (hasRule) body.shapes.push({ shape: "path", points, stroke: "rule", opacity: 0.5, weight: 0.6 });
  const height = tier.height / tier.lines.length;
  for (const [at, marks] of tier.lines.entries()) {
    const line = lineAt(body, tier.top + at * height, height);
    for (const mark of marks) {
      if (body.axis.shows(mark)) drawOnLine(line, lane, mark, pointed);
    }
  }
}

/** Greys the parts that have come into view since the survey, which must not seem to hold no results. */
function drawUnsurveyed({ axis, top, height, shapes }: Band, { edges }: Survey): void {
  const before = { start: axis.visible.start, end: edges[0] };
  const after = { start: edges[edges.length - 1], end: axis.visible.end };
  for (const part of [before, after]) {
    const extent = part.start < part.end && axis.extent(part);
    if (extent) shapes.push({ shape: "rect", ...extent, y: top, height, fill: "well" });
  }
}

/** Draws the tiers that shade, and gives their counts. */
function drawShading(body: Band, { kind, look }: Lane, tiers: PlacedTier[], { mosaics, tones }: Plan): Shading[] {
  const strips = tiers.flatMap(({ top, height, least, most }, at) => {
    const mosaic = mosaics[at];
    return mosaic ? { mosaic, top, height, least, most } : [];
  });
  drawStrips(body, strips, tones.survey, look.paint);
  return strips.map(({ mosaic, top, height, least, most }) => ({
    kind,
    y: top,
    height,
    least,
    most,
    cells: mosaic.cells,
  }));
}

/** A shaded result that is pointed at is drawn over its shading. */
function drawPointedInShading(body: Band, lane: Lane, tier: PlacedTier, pointed: Pointed, below: bigint) {
  const height = Math.min(tier.height, LINE.full * body.em);
  const line = lineAt(body, tier.top + (tier.height - height) / 2, height);
  for (const target of [pointed.selected, pointed.hovered]) {
    if (target?.type !== "result" || target.kind !== lane.kind || !body.axis.shows(target)) continue;
    if (!holds(tier, target.unit) || target.end - target.start >= below) continue;
    drawOnLine(line, lane, target, pointed);
  }
}

/** The ways to say what a lane holds, from the fullest to the shortest. */
function notes({ words, filters }: Lane, { inView, spanning }: Survey, { tiers, threshold }: Arrangement): string[] {
  const count = inView > 0n ? brief(inView) : "none";
  const which = filters ? ` with ${filters}` : "";
  const full = `${count} ${words.inView}${which}`;
  const short = filters ? `${count}, filtered` : count;
  const across = spanning > 0n ? `; ${brief(spanning)} more past both edges` : "";
  const hasBoth = tiers.some(({ isShaded }) => isShaded) && tiers.some(({ lines }) => lines.length > 0);
  const bars = hasBoth ? `${BARS} all ≥ ${compact(threshold)} long` : "";
  const endingIn = (ending: string) => [full + ending, short + ending];
  if (!bars) return [...endingIn(across), ...endingIn("")];
  // That the bars are only the longest matters more than the count.
  const onlyBars = [bars, `${BARS} longest`].map((text) => (filters ? `filtered; ${text}` : text));
  return [...endingIn(`${across}; ${bars}`), ...endingIn(`; ${bars}`), ...onlyBars, ...endingIn("")];
}

/**
 * Draws a lane under its heading, which has its title already, and gives what it has shaded.
 * A `remark`, in ever shorter forms, comes before its own notes.
 */
export function drawLane(heading: Heading, lane: Lane, pointed: Pointed, remark: string[]): Shading[] {
  const { content: survey, look, words } = lane;
  if (typeof survey === "string") {
    heading.note(survey || (lane.isBehind ? COUNTING : ""));
    heading.remark(remark);
    return [];
  }
  const body = survey.spanning > 0n ? drawSpanning(heading.body, lane) : heading.body;
  const { em, shapes } = body;
  const plan = planOf(survey, Math.floor(body.height / em / LINE.thin), lane.isMirrored);
  const tiers = place(body, plan.tiers);
  drawUnsurveyed(body, survey);
  const shadings = drawShading(body, lane, tiers, plan);
  for (const tier of tiers) {
    if (tier.isShaded) drawPointedInShading(body, lane, tier, pointed, plan.threshold);
    else drawMarks(body, lane, tier, pointed);
  }
  clearGutter(heading.body);
  shapes.push(...scaleShapes(body, tiers, heading.width, look.paint));

  const texts = lane.isBehind ? [COUNTING] : notes(lane, survey, plan);
  if (tiers.length > 0) heading.axisName(words.unit, remark.at(-1));
  const places = lane.isMirrored ? "centres" : "starts";
  // What the bars are matters more than the numbers of the key.
  const needed = [...texts.filter((text) => text.includes(BARS)).slice(-3), texts[texts.length - 1]];
  if (shadings.length > 0) heading.addRight(keys(body, plan.tones, places, look.paint), ...needed);
  heading.remark(remark, texts[0]);
  const fullest = lane.settings ? texts[0].replace(words.inView, `$& (${lane.settings})`) : texts[0];
  // A number that is cut short would be another number, so the last resort is no note.
  heading.note(fullest, ...texts, "");
  return shadings;
}

/** One dashed line stands for all runs that pass both edges of the view. Gives the band under it. */
function drawSpanning(body: Band, { look }: Lane): Band {
  const height = LINE.legible * body.em;
  const y = body.top + height / 2;
  body.shapes.push({ shape: "path", points: [0, y, body.axis.width, y], stroke: look.paint, weight: 2, dashed: true });
  return { ...body, top: body.top + height, height: body.height - height };
}
