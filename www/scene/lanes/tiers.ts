// Sorts the results of a survey into tiers, from the largest period, root or arm down.
//
// A tier either stacks marks on lines or shades counts. If the marks need more lines than there is
// room for, the shortest of them are counted instead, always all of one length together.
import type { Mark, SurveyRow } from "../../../pkg/slp_playground.js";
import { CLEARANCE, trim } from "../marks.ts";
import { columnOf, type Survey } from "./survey.ts";

/** The results whose unit lies from `least` to `most`. A tier without lines or shading is a gap in the scale. */
export interface Tier {
  least: bigint;
  most: bigint;
  /** No two marks of a line touch. */
  lines: Mark[][];
  /** It has no lines, and counts its results that are shorter than the threshold. */
  isShaded?: boolean;
}

export interface Arrangement {
  tiers: Tier[];
  /** Every result of at least this length is a mark, and no other. */
  threshold: bigint;
}

/** A mark with its length and its ends in pixels. */
interface Measured {
  mark: Mark;
  length: bigint;
  /** The place of its unit among those of all the marks, from the largest. */
  rank: number;
  left: number;
  right: number;
}

/** How many lines high a tier of shading is. */
export const SHADING_LINES = 2.4;
/** Up to so many different units get a tier each: in a lane that shades nothing, and in one row of any lane. */
const UNITS_IN_LANE = 16;
const UNITS_IN_ROW = 3;
/** More units than that still get a tier each if they have this many marks on average: the tiers then show a pattern. */
const MARKS_PER_UNIT = 5;
/** Shading of smaller units than this keeps its rows. */
const SMALL_UNIT = 20n;
/** Each attempt to fit the lane keeps this share of the marks of the one before. */
const KEPT = 0.72;

const descending = (a: bigint, b: bigint) => (a < b ? 1 : -Number(a > b));

/** Whether a unit is among those of a tier. */
export function holds({ least, most }: Tier, unit: bigint): boolean {
  return least <= unit && unit <= most;
}

function measure(survey: Survey): Measured[] {
  const units = [...new Set(survey.marks.map(({ unit }) => unit))].sort(descending);
  const ranks = new Map(units.map((unit, rank) => [unit, rank]));
  const measured = survey.marks.map((mark) => {
    const length = mark.end - mark.start;
    const left = Number(mark.start - survey.start) * survey.scale;
    const width = Number(length) * survey.scale;
    const margin = trim(width, survey.scale);
    return { mark, length, rank: ranks.get(mark.unit) ?? 0, left: left + margin, right: left + width - margin };
  });
  return measured.sort((a, b) => a.left - b.left || b.right - a.right);
}

/** Puts each mark, from the left, on the first line where it touches no other. That takes the fewest lines. */
function stack(marks: Measured[]): Mark[][] {
  const lines: Mark[][] = [];
  const ends: number[] = [];
  for (const { mark, left, right } of marks) {
    let line = ends.findIndex((end) => end + CLEARANCE <= left);
    if (line < 0) line = lines.push([]) - 1;
    lines[line].push(mark);
    ends[line] = right;
  }
  return lines;
}

/** The marks of each unit, from the largest unit down. */
function groupsOf(marks: Measured[]): Measured[][] {
  const groups: Measured[][] = [];
  for (const measured of marks) {
    groups[measured.rank] ??= [];
    groups[measured.rank].push(measured);
  }
  return Object.values(groups);
}

/** One tier for all the marks; none if there are none. */
function together(marks: Measured[]): Tier[] {
  if (marks.length === 0) return [];
  const smallest = marks.reduce((a, b) => (a.rank > b.rank ? a : b));
  const largest = marks.reduce((a, b) => (a.rank < b.rank ? a : b));
  return [{ least: smallest.mark.unit, most: largest.mark.unit, lines: stack(marks) }];
}

function byUnitIfFew(marks: Measured[]): Tier[] {
  const groups = groupsOf(marks);
  const isFew = groups.length <= Math.max(UNITS_IN_ROW, marks.length / MARKS_PER_UNIT);
  return isFew ? groups.flatMap(together) : together(marks);
}

/** The height of some tiers, in lines. */
export function lineCount(tiers: Tier[]): number {
  return tiers.reduce((sum, { lines, isShaded }) => sum + (isShaded ? SHADING_LINES : Math.max(1, lines.length)), 0);
}

/** The least number from `value` up that has two digits and then zeros. */
function roundedUp(value: bigint): bigint {
  const unit = 10n ** BigInt(Math.max(0, String(value).length - 2));
  return ((value + unit - 1n) / unit) * unit;
}

/**
 * The lengths to try as the threshold, from the survey's own up to one that no mark reaches. They
 * are round, so that the heading can state them and results of nearly one length stay together.
 */
function* thresholds(survey: Survey, marks: Measured[]): Generator<bigint> {
  let threshold = roundedUp(survey.threshold);
  yield threshold;
  const lengths = marks.map(({ length }) => length).sort(descending);
  while (lengths.length > 0 && lengths[0] >= threshold) {
    const kept = lengths.findLastIndex((length) => length >= threshold) + 1;
    threshold = roundedUp(lengths[Math.floor(kept * KEPT)] + 1n);
    yield threshold;
  }
}

/** A row of the survey, with the marks that it still draws and whether it shades other results. */
interface Row extends Pick<SurveyRow, "least" | "most"> {
  marks: Measured[];
  isShaded: boolean;
}

function rowsOf(survey: Survey, marks: Measured[]): Row[] {
  const rows = survey.rows.map<Row>(({ least, most, counts }) => ({
    least,
    most,
    marks: [],
    isShaded: counts.length > 0,
  }));
  rows.reverse();
  for (const measured of marks) rows.find(({ least }) => least <= measured.mark.unit)?.marks.push(measured);
  return rows;
}

function shadeShorter(row: Row, threshold: bigint): void {
  const long = row.marks.filter(({ length }) => length >= threshold);
  row.isShaded ||= long.length < row.marks.length;
  row.marks = long;
}

/** The ways to draw every mark, from the finest down. */
function* withoutShading(marks: Measured[], rows: Row[]): Generator<Tier[]> {
  const groups = groupsOf(marks);
  if (groups.length <= UNITS_IN_LANE) yield groups.flatMap(together);
  yield rows.flatMap((row) => byUnitIfFew(row.marks));
  yield rows.flatMap((row) => together(row.marks));
  yield together(marks);
}

/** The tiers of one row: its marks, and under them the shading of the rest. */
function rowTiers({ least, most, marks, isShaded }: Row): Tier[] {
  const tiers = byUnitIfFew(marks);
  if (isShaded || tiers.length === 0) tiers.push({ least, most, lines: [], isShaded });
  return tiers;
}

/** Joins the tiers of shading under the lowest marks, unless their units are small enough to tell apart. */
function withOneRest(tiers: Tier[]): Tier[] {
  const marked = tiers.findLastIndex(({ lines }) => lines.length > 0) + 1;
  const rest = tiers.slice(marked).filter(({ isShaded }) => isShaded);
  if (marked === 0 || rest.length < 2 || rest[0].least < SMALL_UNIT) return tiers;
  return [...tiers.slice(0, marked), { ...rest[0], least: rest[rest.length - 1].least }];
}

/** The finest arrangement that takes at most `room` lines, or else the one that shades everything. */
export function arrange(survey: Survey, room: number): Arrangement {
  const marks = measure(survey);
  const rows = rowsOf(survey, marks);
  if (BigInt(marks.length) === survey.inView) {
    for (const tiers of withoutShading(marks, rows)) {
      if (lineCount(tiers) <= room) return { tiers, threshold: 0n };
    }
  }
  let arrangement: Arrangement = { tiers: [], threshold: 0n };
  for (const threshold of thresholds(survey, marks)) {
    for (const row of rows) shadeShorter(row, threshold);
    const tiers = rows.flatMap(rowTiers);
    arrangement = { tiers: lineCount(tiers) <= room ? tiers : withOneRest(tiers), threshold };
    if (lineCount(arrangement.tiers) <= room) break;
  }
  return arrangement;
}

/** For each column, the number of results that a tier shades: those that the survey counted, and its short marks. */
export function shadedCounts(survey: Survey, tier: Tier, threshold: bigint, isMirrored: boolean): bigint[] {
  const rows = survey.rows.filter(({ least, counts }) => holds(tier, least) && counts.length > 0);
  const counts = rows.pop()?.counts.slice() ?? new Array<bigint>(survey.edges.length - 1).fill(0n);
  for (const row of rows) {
    for (const column of counts.keys()) counts[column] += row.counts[column];
  }
  for (const mark of survey.marks) {
    const isShaded = holds(tier, mark.unit) && mark.end - mark.start < threshold;
    if (isShaded) counts[columnOf(survey, mark, isMirrored)] += 1n;
  }
  return counts;
}
