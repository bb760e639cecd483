// What the page must know about a kind of result. Everything else about it follows from this.

import type { LaneOptions, Mark, Score, Slp } from "../../pkg/slp_playground.js";
import type { Kind, Span } from "../lib/selection.ts";
import type { Look } from "../scene/marks.ts";

export interface Words {
  title: string;
  one: string;
  /** What a mark's `unit` is. */
  unit: string;
  /** Which of them count as in view. */
  inView: string;
  definition: string;
}

/**
 * An option of a kind: its tab has a field for it, and the engine is given it. A filter is the view's,
 * any other is the document's, and both count while results of the kind are on the screen.
 */
export interface KindOption {
  /**
   * What a link or a lesson means if it does not name the option. A boolean gets a checkbox, and a
   * bigint a field for a number.
   */
  initial: boolean | bigint | string;
  /** What a new visit, an example and a typed text start with, if not that. */
  fresh?: boolean | bigint | string;
  /** What else must hold of the kind's other options for it to count. */
  countsIf?: (values: never) => boolean;
  label: string;
  title?: string;
  /** A field of its own in place of those, or none if something else on the tab sets it. */
  field?: "exponent" | "widestGap" | "pairing" | "none";
  /** The engine's name for it, if that is not the option's own. */
  as?: keyof LaneOptions;
  /** What the engine is told, if not simply the value. It may depend on the kind's other options. */
  forEngine?: (values: never) => LaneOptions;
  /** Why the engine refuses its value, in the page's words. A link may hold what no field would take. */
  fault?: (values: never) => string | undefined;
  /** A filter in words, before its value: "length ≥". For a checkbox these are all the words. */
  bound?: string;
  /** It only hides results, so counts in a range and exercises ignore it. */
  isFilter?: boolean;
  /** With another value the results are others altogether, so a selected one is let go. */
  reshapes?: boolean;
}

/** A column of a kind's table, after that of the place. */
export interface Column {
  title: string;
  /** The heading, if the title is too wide. */
  short?: string;
  /** What the table sorts by when the heading is pressed. */
  score?: Score;
  value: (mark: Mark) => bigint | string;
}

export interface KindDescription<Id extends string = Kind, Own = Record<string, KindOption>> {
  /** The noun in the plural. Links hold it, so it never changes. */
  id: Id;
  words: Words;
  /** By their names in links. Kinds that share a name share the option. */
  options: Own;
  /** The options that say what the results are, in words, as in "gap 4". A lane without its tab still shows these. */
  settingsInWords?: (values: never) => string;
  /** What one result is called where no definition stands by, if that is more than `words.one`. */
  fullNoun?: (values: never) => string;
  columns: Column[];
  /** What the engine is asked for, apart from the options. */
  lane: LaneOptions;
  /** The worker that holds its analysis. */
  worker: "runs" | "palindromes";
  /** Counts the results of a range taken as a text of its own. The query holds the options that are no filters. */
  count: (slp: Slp, query: Span & LaneOptions) => bigint;
  /** A result is two arms around a gap, and not a root that repeats. */
  isMirrored: boolean;
  /** Each result is found at the boundary of one rule, which owns it. */
  isOwned: boolean;
  /** Its tab says whether the text is square-free and cube-free. */
  hasVerdicts?: boolean;
  look: Look;
}

/** Checks a description, and keeps the names of its options in its type. */
export function describeKind<Id extends string, Own extends Record<string, KindOption>>(
  description: KindDescription<Id, Own>,
): KindDescription<Id, Own> {
  return description;
}

export const MIN_LENGTH = {
  initial: 0n,
  label: "Min. length",
  as: "minLength",
  isFilter: true,
  bound: "length ≥",
} as const;

export const SKIP_UNKNOWN = {
  initial: false,
  label: "Skip unknown (only N or -)",
  title: "Leaves out the runs, squares and palindromes that are made only of N or -",
  field: "none",
  isFilter: true,
  bound: "unknowns skipped",
} as const;

export const LENGTH_COLUMN: Column = { title: "Length", score: "length", value: ({ start, end }) => end - start };

export function unitColumn(title: string): Column {
  return { title, score: "unit", value: ({ unit }) => unit };
}
