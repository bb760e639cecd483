import { shortNames } from "../../../js/names.js";
import { recordIndex } from "../../../js/tables.js";
import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import type { Excerpt, Span } from "../../lib/selection.ts";
import { excerptOf } from "../../model/calls/excerpt.ts";
import { density } from "../../model/calls/lanes.ts";
import { withOther } from "../../model/calls/other.ts";
import type { Density } from "../../scene/density.ts";

/** The most occurrences that are given one by one. */
const MARKS = 200;

/** A stretch of a text, with its letters. */
export type Piece = Span & { letters: Excerpt };
export type Pattern = wasm.LanePattern | { rule: string };
/** Where an extension starts: the first letter that it reads. */
export type Reader = { at: bigint; direction: wasm.Direction };

function piece(slp: wasm.Slp, start: bigint, end: bigint): Piece {
  return { start, end, letters: excerptOf(slp, { start, end }) };
}

function mustHold({ length }: wasm.Slp, position: bigint): void {
  if (position >= length) throw new Error("That position is past the end of the text.");
}

function laneOf(held: Held, pattern: Pattern): wasm.LaneOptions {
  if ("rule" in pattern) {
    const rule = held.explorer.ruleNamed(pattern.rule);
    if (!rule) throw new Error(`The text uses no rule called “${pattern.rule}”.`);
    return laneOf(held, { range: { start: rule.first, end: rule.first + rule.length } });
  }
  if ("source" in pattern) withOther(pattern.source, () => {});
  if ("range" in pattern) mustHold(held.slp, BigInt(pattern.range.end) - 1n);
  return { kind: "occurrences", pattern };
}

/** What each reader has in common with the other, and the letter that stops it, unless the text ends. */
export function commonExtension({ slp }: Held, readers: Reader[]) {
  for (const { at } of readers) mustHold(slp, at);
  const [i, j] = readers.map(({ at, direction }) => (direction === "left" ? at + 1n : at));
  const length = slp.lce(i, j, { first: readers[0].direction, second: readers[1].direction });
  const sides = readers.map(({ at, direction }) => {
    const [start, stop] = direction === "left" ? [at + 1n - length, at - length] : [at, at + length];
    const next = stop >= 0n && stop < slp.length ? piece(slp, stop, stop + 1n) : null;
    return { direction, common: piece(slp, start, start + length), next };
  });
  return { length, sides };
}

function search(held: Held, lane: wasm.LaneOptions) {
  const { total, longest: first } = wasm.laneTotals(held.slp, lane);
  return { total, first: first && piece(held.slp, first.start, first.end) };
}

/**
 * The answer's lane names the pattern by its first occurrence, so that following the view never
 * parses or compresses it again. A pattern that does not occur has no lane.
 */
export function matching(held: Held, pattern: Pattern) {
  const { total, first } = search(held, laneOf(held, pattern));
  const lane = first ? laneOf(held, { range: { start: first.start, end: first.end } }) : undefined;
  return { lane, total, first };
}

export function representative(held: Held, pattern: Pattern) {
  const lane = laneOf(held, pattern);
  const { total, first } = search(held, lane);
  const whole = wasm.laneRepresentative(held.slp, lane);
  if (!whole || !first) return null;
  const left = piece(held.slp, whole.start, first.start);
  const right = piece(held.slp, first.end, whole.end);
  return { total, left, pattern: first, right };
}

export function mostFrequent(held: Held, overlap: boolean) {
  const text = held.slp.mostFrequent({ overlap })?.text;
  if (!text) return null;
  // Only a pair of equal letters can overlap itself.
  const [left, right] = text;
  if (overlap || left !== right) return matching(held, { text });
  const lane = laneOf(held, { disjoint: text });
  return { lane, ...search(held, lane) };
}

export function periods({ slp }: Held): wasm.Progression[] {
  return slp.periods();
}

export function covers({ slp }: Held): wasm.Progression[] {
  return slp.covers();
}

export function overlaps({ slp }: Held, { source, otherFirst }: { source: string; otherFirst: boolean }) {
  return withOther(source, (other) => (otherFirst ? other.overlaps(slp) : slp.overlaps(other)));
}

export function longestRepeat({ slp }: Held, overlap: boolean): Piece[] | null {
  const found = slp.longestRepeat({ overlap });
  return found && [found.first, found.second].map((start) => piece(slp, start, start + found.length));
}

export function longestCommon({ slp }: Held, source: string) {
  return withOther(source, (other) => {
    const found = slp.longestCommonSubstring(other);
    if (!found) return null;
    const { first, second, length } = found;
    const here = piece(slp, first, first + length);
    const there = piece(other, second, second + length);
    const { records } = other;
    const index = recordIndex(records, second);
    const record = records.length > 1 ? shortNames(records)[index] : undefined;
    const inOther = { record, offset: second - (records[index]?.start ?? 0n) };
    return { here, there, inOther, otherLength: other.length };
  });
}

export interface OccurrenceView {
  /** How many meet the view. */
  inView: bigint;
  /** In order: all of them, or else the first of those that start in the view. */
  marks: wasm.Mark[];
  /** Given if more start in the view than `marks` holds. */
  density?: Density;
}

export function occurrenceView(held: Held, { lane, span }: { lane: wasm.LaneOptions; span: Span }): OccurrenceView {
  const { marks, inView } = wasm.laneView(held.slp, lane, { ...span, limit: MARKS });
  if (inView <= MARKS) return { marks, inView };
  // A long pattern can meet the closest view in any number of places, so those that start in it go first.
  const start = span.start + marks[0].unit - 1n;
  const end = held.slp.length;
  const later = start < end ? wasm.laneList(held.slp, lane, { start, end, limit: MARKS + 1 }) : [];
  const starting = later.filter((mark) => mark.start < span.end);
  if (starting.length <= MARKS) return { marks: starting.length > 0 ? starting : marks, inView };
  return { marks: starting.slice(0, MARKS), inView, density: density(held, { lane, span }) };
}
