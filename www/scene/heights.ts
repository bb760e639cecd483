// Shares out the height that the text and the ruler leave, between the tree and the lanes. All is in ems.
//
// A short text is drawn whole, so each part gets what its content needs. In a long one the parts
// get fixed shares, since they must keep still while the view moves.
import { FRAME } from "./lanes/heading.ts";
import { heightsOf, type Lane, LINE } from "./lanes/lane.ts";
import { clamp } from "./shapes.ts";

/** The longest text that is drawn whole. */
export const SHORT = 64n;
/** In a long text: the height of the tree at the least, when it is folded and when it reaches the letters. */
const TREE = { lowest: 3, folded: 6, unfolded: 9 };
/** In a long text: the height of a lane's rows at the least, and at the most for a view of single letters. */
const LOWEST_ROWS = 1.8;
const HIGHEST_NEAR_ROWS = 7.5;
/** Among single letters, a lane's rows need this much more height for each result that a letter has on average. */
const PER_DENSITY = 3.5;
/** All lanes are drawn if there is this share of the room in which they are easy to read. */
const TOLERATED = 0.93;
/** Where room is short, the lane of an answer or of an algorithm shrinks to this share of its size. */
const SMALLEST_EXTRAS = 0.72;

/** What a part takes: when it is squeezed, when it is easy to read, and when it has all it can use. */
export type Need = typeof LINE;

export interface Heights {
  tree: number;
  /** The share of their height that the features' own lanes get. */
  extras: number;
  /** The lanes that are drawn: all, or one if there is no room for more. */
  lanes: { lane: Lane; height: number }[];
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const total = (needs: Need[], level: keyof Need) => sum(needs.map((need) => need[level]));

/** The shares of the tree and of a lane's rows in a long text. */
export function shares(room: number, lanes: number): { tree: number; rows: number } {
  const treeInLanes = 0.7 + lanes / 3;
  const lane = room / (treeInLanes + lanes);
  return { tree: treeInLanes * lane, rows: lane - FRAME };
}

/** Gives all parts the same share of the way from one level of their needs to the next. */
function interpolate(needs: Need[], room: number): number[] {
  if (room < total(needs, "thin")) return needs.map(({ thin }) => (thin * room) / total(needs, "thin"));
  const isRoomy = room >= total(needs, "legible");
  const from = isRoomy ? "legible" : "thin";
  const to = isRoomy ? "full" : "legible";
  const share = clamp((room - total(needs, from)) / (total(needs, to) - total(needs, from) || 1), 0, 1);
  return needs.map((need) => need[from] + share * (need[to] - need[from]));
}

export interface Parts {
  length: bigint;
  /** The view is near enough to read the letters. */
  isNear: boolean;
  /** What the tree needs as it is now. */
  tree: Need;
  /** In a short text, the tree takes the height that is left up to this. */
  highestTree: number;
  /** The height that the features' own lanes ask for. */
  extras: number;
  /** The lane to keep if there is room for one only. */
  kept: Lane | undefined;
}

/** The need of a lane in a long text, which follows from its total alone. */
function steadyNeed({ total }: Lane, share: number, { length, isNear }: Parts): Need {
  const most = total === undefined ? Infinity : Number(total) * LINE.full;
  const density = isNear ? Number(total ?? 0n) / Number(length) : 0;
  const legible = Math.min(most, LOWEST_ROWS + PER_DENSITY * density, HIGHEST_NEAR_ROWS);
  const full = clamp(Math.max(share, isNear ? 2 * legible : 0), legible, most);
  return { thin: FRAME + Math.min(most, 1), legible: FRAME + legible, full: FRAME + full };
}

/** The needs of the tree, of the features' lanes and of each of these lanes. */
function needsOf(room: number, lanes: Lane[], parts: Parts): Need[] {
  const extras = { thin: SMALLEST_EXTRAS * parts.extras, legible: parts.extras, full: parts.extras };
  if (parts.length <= SHORT) return [parts.tree, extras, ...lanes.map(heightsOf)];
  const empty = lanes.filter(({ total }) => total === 0n).length;
  const share = shares(room - parts.extras - empty * FRAME, lanes.length - empty);
  const legible = parts.isNear ? TREE.unfolded : TREE.folded;
  const tree = { thin: TREE.lowest, legible, full: Math.max(legible, share.tree) };
  return [tree, extras, ...lanes.map((lane) => steadyNeed(lane, share.rows, parts))];
}

/** The height at which every part of a short text has all it can use. */
export function fullHeight(lanes: Lane[], parts: Parts): number {
  return total(needsOf(0, lanes, parts), "full");
}

export function shareOut(room: number, lanes: Lane[], parts: Parts): Heights {
  const allFit = TOLERATED * total(needsOf(room, lanes, parts), "legible") <= room;
  const drawn = allFit || !parts.kept ? lanes : [parts.kept];
  const [, forExtras, ...forLanes] = interpolate(needsOf(room, drawn, parts), room);
  const left = room - forExtras - sum(forLanes);
  return {
    tree: parts.length <= SHORT ? Math.min(left, parts.highestTree) : left,
    extras: parts.extras > 0 ? forExtras / parts.extras : 1,
    lanes: drawn.map((lane, at) => ({ lane, height: forLanes[at] })),
  };
}
