// Sorts the results of a survey into tiers, from the largest period, root or arm down.
//
// A tier either stacks marks on lines or shades counts. If the marks need more lines than there is
// room for, the shortest of them are counted instead, always all of one length together.
import type { Mark, SurveyRow } from "../../../pkg/slp_playground.js";
import { CLEARANCE, trim } from "../marks.ts";
import { columnOf, type Survey } from "./survey.ts";

/** The results whose unit lies from `least` to `most`. A tier without lines or counts is a gap in the scale. */
export interface Tier {
  least: bigint;
  most: bigint;
  /** No two marks of a line touch. */
  lines: Mark[][];
  /** For each column, the number of results that are shaded. */
  counts?: bigint[];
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

const descending = (a: bigint, b: bigint) => Number(a < b) - Number(a > b);

/** Whether a mark's unit is among those of a row or a tier. */
export function holds({ least, most }: Pick<Tier, "least" | "most">, { unit }: Mark): boolean {
  return least <= unit && unit <= most;
}

function measure(survey: Survey): Measured[] {
  const measured = survey.marks.map((mark) => {
    const length = mark.end - mark.start;
    const left = Number(mark.start - survey.start) * survey.scale;
    const right = Number(mark.end - survey.start) * survey.scale;
    const margin = trim(Number(length) * survey.scale, survey.scale);
    return { mark, length, left: left + margin, right: right - margin };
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

function unitsOf(marks: Measured[]): bigint[] {
  return [...new Set(marks.map(({ mark }) => mark.unit))].sort(descending);
}

/** One tier for all the marks; none if there are none. */
function together(marks: Measured[]): Tier[] {
  const units = unitsOf(marks);
  return marks.length > 0 ? [{ least: units[units.length - 1], most: units[0], lines: stack(marks) }] : [];
}

function byUnit(marks: Measured[]): Tier[] {
  const groups = new Map<bigint, Measured[]>();
  for (const measured of marks) {
    const group = groups.get(measured.mark.unit);
    if (group) group.push(measured);
    else groups.set(measured.mark.unit, [measured]);
  }
  const tiers = [...groups].map(([unit, group]) => ({ least: unit, most: unit, lines: stack(group) }));
  return tiers.sort((a, b) => descending(a.least, b.least));
}

function byUnitIfFew(marks: Measured[]): Tier[] {
  const isFew = unitsOf(marks).length <= Math.max(UNITS_IN_ROW, marks.length / MARKS_PER_UNIT);
  return isFew ? byUnit(marks) : together(marks);
}

/** The counts of a row together with some of its marks; none if that is nothing. */
function countsWith(survey: Survey, row: SurveyRow, marks: Measured[], isMirrored: boolean): bigint[] | undefined {
  if (marks.length === 0) return row.counts.length > 0 ? row.counts : undefined;
  const counts = row.counts.length > 0 ? [...row.counts] : new Array<bigint>(survey.edges.length - 1).fill(0n);
  for (const { mark } of marks) counts[columnOf(survey, mark, isMirrored)] += 1n;
  return counts;
}

/** The height of some tiers, in lines. */
export function lineCount(tiers: Tier[]): number {
  return tiers.reduce((sum, { lines, counts }) => sum + (counts ? SHADING_LINES : Math.max(1, lines.length)), 0);
}

/** The lengths to try as the threshold, from the survey's own up to one that no mark reaches. */
function thresholds(survey: Survey, marks: Measured[]): bigint[] {
  const lengths = marks.map(({ length }) => length).sort(descending);
  const found = new Set([survey.threshold]);
  for (let kept = lengths.length; kept > 0; ) {
    kept = Math.floor(kept * KEPT);
    found.add(lengths[kept] + 1n);
  }
  return [...found];
}

/** A row of the survey with its marks. */
interface Row {
  row: SurveyRow;
  marks: Measured[];
}

/** The ways to draw every mark, from the finest down. */
function withoutShading(marks: Measured[], rows: Row[]): Tier[][] {
  const finest = unitsOf(marks).length <= UNITS_IN_LANE ? [byUnit(marks)] : [];
  const byRow = [byUnitIfFew, together].map((tiersOf) => rows.flatMap((row) => tiersOf(row.marks)));
  return [...finest, ...byRow, together(marks)];
}

/** The tiers of one row: its marks from the threshold up, and under them the shading of the rest. */
function rowTiers(survey: Survey, { row, marks }: Row, threshold: bigint, isMirrored: boolean): Tier[] {
  const tiers = byUnitIfFew(marks.filter(({ length }) => length >= threshold));
  const short = marks.filter(({ length }) => length < threshold);
  const counts = countsWith(survey, row, short, isMirrored);
  if (counts || tiers.length === 0) tiers.push({ least: row.least, most: row.most, lines: [], counts });
  return tiers;
}

/** Joins the tiers of shading under the lowest marks, unless their units are small enough to tell apart. */
function withOneRest(tiers: Tier[]): Tier[] {
  const marked = tiers.findLastIndex(({ lines }) => lines.length > 0) + 1;
  const rest = tiers.slice(marked).filter(({ counts }) => counts);
  if (marked === 0 || rest.length < 2 || rest[0].least < SMALL_UNIT) return tiers;
  const rows = rest.map(({ counts = [] }) => counts);
  const counts = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0n));
  return [...tiers.slice(0, marked), { least: rest[rest.length - 1].least, most: rest[0].most, lines: [], counts }];
}

/** The finest arrangement that takes at most `room` lines, or else the one that shades everything. */
export function arrange(survey: Survey, room: number, isMirrored: boolean): Arrangement {
  const marks = measure(survey);
  const rows = survey.rows.toReversed().map((row) => ({ row, marks: marks.filter(({ mark }) => holds(row, mark)) }));
  if (BigInt(marks.length) === survey.inView) {
    const tiers = withoutShading(marks, rows).find((tiers) => lineCount(tiers) <= room);
    if (tiers) return { tiers, threshold: 0n };
  }
  let arrangement: Arrangement = { tiers: [], threshold: 0n };
  for (const threshold of thresholds(survey, marks)) {
    const tiers = rows.flatMap((row) => rowTiers(survey, row, threshold, isMirrored));
    arrangement = { tiers: withOneRest(tiers), threshold };
    if (lineCount(arrangement.tiers) <= room) break;
  }
  return arrangement;
}
