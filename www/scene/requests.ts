// What a picture of some size asks the engine for: as much of the tree and of each lane as it can show.
import type { TreeQuery } from "../../pkg/slp_playground.js";
import type { Numbering } from "../lib/numbering.ts";
import type { Axis } from "./band.ts";
import { freeHeight } from "./compose.ts";
import { SHORT, shares } from "./heights.ts";
import { type SurveyRequest, surveyRequest } from "./lanes/survey.ts";
import type { Size } from "./shapes.ts";
import { depthFor, LEAF, ROW } from "./tree.ts";

/** All that the requests depend on. */
export interface Stage {
  axis: Axis;
  size: Size;
  numbering: Numbering;
  /** How many lanes are on. */
  lanes: number;
}

/** In ems: narrower nodes stay folded, and a folded tree has rows this high. */
const FOLDED_WIDTH = 4.6;
const FOLDED_ROW = 1.4;
/** The depth to which the tree of a short text is drawn, whatever the height. */
const WHOLE_DEPTH = 2 * Number(SHORT);

export function treeRequest({ axis, size, numbering, lanes }: Stage): TreeQuery {
  if (numbering.length <= SHORT) return { ...axis.visible, grain: 1n, depth: WHOLE_DEPTH };
  const reachesLetters = axis.scale >= LEAF * size.em;
  const grain = reachesLetters ? 1n : BigInt(Math.ceil((FOLDED_WIDTH * size.em) / axis.scale));
  const height = shares(freeHeight(size, numbering), lanes).tree;
  return { ...axis.visible, grain, depth: depthFor(height, reachesLetters ? ROW.thin : FOLDED_ROW) };
}

export function laneRequest({ axis, size, numbering, lanes }: Stage): SurveyRequest {
  return surveyRequest(axis, shares(freeHeight(size, numbering), lanes).rows);
}
