// The options that more than one feature knows. Links and saved work hold every option by name:
// see docs/sharing.md before changing one.

import type { Engine } from "../../pkg/slp_playground.js";
import { FRESH_OPTIONS, KIND_DEFAULTS } from "../kinds/options.ts";
import { BUILD_DEFAULTS } from "./build.ts";

/** These belong to a text, so loading another resets them. */
const OF_TEXT = {
  /** Draws the tree of the normal form instead of the rules as written. */
  normalForm: false,
  ...KIND_DEFAULTS,
  resultTab: "runs",
  /** What the tables of results sort by: "length", "unit" or "exponent", and otherwise by place. */
  listOrder: "",
  /** Whether those tables list the view, and not the whole text. */
  listFollowsView: true,
  /** The id of the question under More that is asked; none until the user picks one. */
  question: "",
  /** The result that is being stepped through, as `walkKey` writes it. */
  walk: "",
  walkStep: 0,
  /** The family and size that the grammar was generated with, as `origin.ts` writes them; none if it was not. */
  origin: "",
  ...BUILD_DEFAULTS,
};

/** These belong to the reader, and stay. */
const KEPT = {
  engine: "recompression" as Engine,
  /** Counts positions from 0 and leaves out a range's end, instead of from 1 and inclusive. */
  zeroBased: false,
  centreTab: "tree",
  /** A second grammar, as a pattern or as a text to compare with. */
  otherSource: "",
  /** The text that Build compresses, unless it is a long one. */
  buildText: "",
  /** "present" shows only the picture, the rules and a caption. */
  mode: "explore",
  /** The side panes' widths in hundredths of the page's, with 0 for the usual and -1 for folded. */
  editorWidth: 0,
  resultsWidth: 0,
  /** What lies by the picture on a small screen: "editor", "results", "selection" or "none". */
  sheet: "editor",
};

type Shared = typeof OF_TEXT & typeof KEPT;

/** Every option. `app/options.ts` adds those of the features, here and to the two objects below. */
export interface Options extends Shared {}

export const DEFAULT_OPTIONS = { ...OF_TEXT, ...KEPT } as Options;
export const TEXT_DEFAULTS: Partial<Options> = { ...OF_TEXT, ...FRESH_OPTIONS };
