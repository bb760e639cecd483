// The options that more than one feature knows. Links and saved work hold them by name:
// see docs/sharing.md before changing one.

import type { Engine } from "../../pkg/slp_playground.js";
import { KINDS } from "../kinds/index.ts";
import { KIND_OPTIONS, shownOption } from "../kinds/options.ts";
import type { Counts, Option, ValuesOf } from "../lib/option.ts";
import { always, defaultsOf, inCentre, inQuestion, never, ofDocument, ofReader, ofView } from "../lib/option.ts";
import { BUILD_OPTIONS } from "./build.ts";

const drawsText = inCentre("tree", "algorithms");

const showsNodes: Counts = (screen) =>
  drawsText(screen) ||
  screen.centre === "graph" ||
  screen.question === "compare" ||
  (screen.selected === "node" && screen.panes.includes("selection"));

/** Even out of sight, the tab chooses the answer that is drawn, and the lane that stays when there is room for one. */
const followsResultTab: Counts = ({ resultTab, question, centre, values }) => {
  const lanes = KINDS.filter((kind) => values[shownOption(kind)]);
  return resultTab !== undefined || question !== undefined || (centre === "tree" && lanes.length > 1);
};

const showsMore: Counts = ({ question }) => question !== undefined;
const showsTable: Counts = ({ resultTab }) => KINDS.some((kind) => kind === resultTab);
const walking: Counts = ({ isWalking }) => isWalking;

export const asksForPattern = inQuestion("matching", "representative");
const asksForTwoTexts = inQuestion("compare", "common", "overlaps");
const showsOther: Counts = (screen) =>
  asksForTwoTexts(screen) || (asksForPattern(screen) && screen.values.patternKind === "other");

/** The engines give the same results, and differ only where their work is shown, or where one refuses. */
const showsEngine: Counts = ({ isWalking, fitsBothEngines, centre, values }) =>
  isWalking || !fitsBothEngines || (centre === "algorithms" && values.algorithmView === "levels");

/** A sender who has not chosen how to count leaves that to the reader. */
const drawsFromZero: Counts = (screen) => drawsText(screen) && screen.values.zeroBased === true;

/** While one of these panes, or the strip that it is folded to, lies beside the picture. */
function beside(...sides: string[]): Counts {
  return ({ hasSheets, panes, folded }) => !hasSheets && [...panes, ...folded].some((pane) => sides.includes(pane));
}

const SECOND_GRAMMAR = { noun: "second grammar", label: "Second grammar", file: "second-grammar.slp" };

const SHARED = {
  /** The family and size that the grammar was generated with, as `origin.ts` writes them; none if it was not. */
  origin: ofDocument("", always),
  /** A second grammar, as a pattern or as a text to compare with. */
  otherSource: ofDocument("", showsOther, { stays: true, typed: SECOND_GRAMMAR }),
  /** The id of the question under More that is asked; none until the user picks one. */
  question: ofDocument("", showsMore),
  ...KIND_OPTIONS,
  ...BUILD_OPTIONS,

  /** Draws the tree of the normal form instead of the rules as written. */
  normalForm: ofView(false, showsNodes),
  centreTab: ofView("tree", always, { stays: true }),
  resultTab: ofView("runs", followsResultTab),
  /** What the tables of results sort by: "length", "unit" or "exponent", and otherwise by place. */
  listOrder: ofView("", showsTable),
  /** Whether those tables list the view, and not the whole text. */
  listFollowsView: ofView(true, showsTable),
  /** The result that is being stepped through, as `walkKey` writes it. */
  walk: ofView("", walking),
  walkStep: ofView(0, walking),
  /** "present" shows only the picture, the rules and a caption. */
  mode: ofView("explore", always, { stays: true }),
  /** The side panes' widths in hundredths of the page's, with 0 for the usual and -1 for folded. */
  editorWidth: ofView(0, beside("editor"), { stays: true }),
  resultsWidth: ofView(0, beside("results", "selection"), { stays: true }),
  /** What lies by the picture on a small screen: "editor", "results", "selection" or "none". */
  sheet: ofView("editor", ({ hasSheets }) => hasSheets, { stays: true }),

  engine: ofReader<Engine>("recompression", showsEngine),
  /** Counts positions from 0 and leaves out a range's end, instead of from 1 and inclusive. */
  zeroBased: ofReader(false, drawsFromZero),
  /** "light" or "dark", and otherwise the system's. */
  theme: ofReader("system", never),
  /** Large type. */
  projector: ofReader(false, never),
};

/** The value of every option. `app/options.ts` adds those of the features, here and to the two objects below. */
export interface Options extends ValuesOf<typeof SHARED> {}

/** Every declaration, by the option's name. */
export const DECLARED: Record<string, Option> = { ...SHARED };
export const DEFAULT_OPTIONS = defaultsOf(SHARED) as Options;

/** What loading another grammar resets. */
export function freshOptions(): Partial<Options> {
  const reset = Object.entries(DECLARED).filter(([, { stays }]) => !stays);
  return Object.fromEntries(reset.map(([name, { fresh, initial }]) => [name, fresh ?? initial]));
}

/** Those of the values whose declarations pass a test. A name that is not declared is left out. */
export function optionsWhere<Values extends object>(
  values: Values,
  passes: (option: Option, name: string, value: unknown) => boolean,
): Partial<Values> {
  const isKept = ([name, value]: [string, unknown]) =>
    Object.hasOwn(DECLARED, name) && passes(DECLARED[name], name, value);
  return Object.fromEntries(Object.entries(values).filter(isKept)) as Partial<Values>;
}

export const isPreference = (option: Option) => option.class === "reader";
