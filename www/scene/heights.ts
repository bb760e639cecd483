// Shares out the height that the text and the ruler leave, between the tree and the lanes. All is in ems.
//
// A short text is drawn whole, so each part gets what its content needs. In a long one the parts
// get fixed shares, since they must keep still while the view moves.
import { FOOT, HEADING } from "./lanes/heading.ts";
import { heightsOf, type Lane, LINE } from "./lanes/lane.ts";
import { clamp } from "./shapes.ts";

/** The longest text that is drawn whole. */
export const SHORT = 64n;
/** How many lanes high the tree of a long text is, and the least height of each. */
const TREE_SHARE = 1.7;
const LOWEST_TREE = 3;
const LOWEST_LANE = 3.6;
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
  const lane = room / (TREE_SHARE + lanes);
  return { tree: TREE_SHARE * lane, rows: lane - HEADING - FOOT };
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

/** The need of a lane in a long text. Only one with very few results in all takes less than its share. */
function steadyNeed({ total }: Lane, share: number): Need {
  const frame = HEADING + FOOT;
  const most = total === undefined ? Infinity : frame + Number(total) * LINE.full;
  const lowest = Math.min(most, LOWEST_LANE);
  return { thin: Math.min(most, frame + 1), legible: lowest, full: clamp(share, lowest, most) };
}

export interface Parts {
  isShort: boolean;
  /** What the tree of a short text needs. */
  tree: Need;
  /** The height that the features' own lanes ask for. */
  extras: number;
  lanes: Lane[];
  /** The lane to keep if there is room for one only. */
  kept: Lane | undefined;
}

export function shareOut(room: number, { isShort, tree, extras, lanes, kept }: Parts): Heights {
  const filled = lanes.filter(({ total }) => total !== 0n).length;
  const share = (room - extras - (lanes.length - filled) * (HEADING + FOOT)) / (TREE_SHARE + filled);
  const steadyTree = {
    thin: LOWEST_TREE,
    legible: 2 * LOWEST_TREE,
    full: Math.max(2 * LOWEST_TREE, TREE_SHARE * share),
  };
  const needsWith = (lanes: Lane[]): Need[] => [
    isShort ? tree : steadyTree,
    { thin: SMALLEST_EXTRAS * extras, legible: extras, full: extras },
    ...lanes.map((lane) => (isShort ? heightsOf(lane) : steadyNeed(lane, share))),
  ];
  const allFit = TOLERATED * total(needsWith(lanes), "legible") <= room;
  const drawn = allFit || !kept ? lanes : [kept];
  const needs = needsWith(drawn);
  if (!isShort && drawn !== lanes) needs[2].full = Math.max(needs[2].full, room / 2);
  const [, forExtras, ...forLanes] = interpolate(needs, room);
  return {
    tree: room - forExtras - sum(forLanes),
    extras: extras > 0 ? forExtras / extras : 1,
    lanes: drawn.map((lane, at) => ({ lane, height: forLanes[at] })),
  };
}
