// How an option is declared: its default, whose it is, and when it counts. docs/sharing.md says where each is kept.

/** What the page shows, as far as an option needs it to tell whether it counts. */
export interface Screen {
  /** The id of the centre's open tab. */
  centre: string;
  /** The side panes that are in sight: "editor", "results" and "selection". */
  panes: string[];
  /** Those that are folded to a strip. */
  folded: string[];
  /** The id of the results' open tab, if that is in sight. */
  resultTab?: string;
  /** The id of the question whose answer is said or drawn, or "" while the list of questions is in sight. */
  question?: string;
  /** What is selected: "range", "node" or a kind of result. */
  selected?: string;
  isPresenting: boolean;
  /** The screen is so small that the side panes take turns as a sheet. */
  hasSheets: boolean;
  /** The search for the selected result is being stepped through. */
  isWalking: boolean;
  /** The grammar is small enough for either engine. */
  fitsBothEngines: boolean;
  /** Every option by name, for one that depends on another. */
  values: Record<string, unknown>;
}

/** Whether another value of an option would change this screen. A link holds the option only then. */
export type Counts = (screen: Screen) => boolean;

export const always: Counts = () => true;
export const never: Counts = () => false;

/** While one of these tabs is open in the centre. */
export function inCentre(...tabs: string[]): Counts {
  return ({ centre }) => tabs.includes(centre);
}

/** While one of these questions is answered. */
export function inQuestion(...questions: string[]): Counts {
  return ({ question }) => question !== undefined && questions.includes(question);
}

/** What is said of a text that the user types, in My work and under Share. */
export interface Typed {
  /** As in "Download the second grammar". */
  noun: string;
  /** What stands before its first words in My work. */
  label: string;
  /** The name of its download. */
  file: string;
}

export interface Option<Value = unknown> {
  /** The document is what is studied, the view is how it is shown, and the reader's options are preferences. */
  class: "document" | "view" | "reader";
  /** What a link or a lesson means if it does not name the option. */
  initial: Value;
  counts: Counts;
  /** What a new visit and a newly loaded grammar start with, if not `initial`. */
  fresh?: Value;
  /** Loading another grammar does not reset it. */
  stays?: boolean;
  /** It is a text that is the user's work, and is saved as the grammar is. */
  typed?: Typed;
}

type Extras<Value, Name extends keyof Option> = Pick<Option<NoInfer<Value>>, Name>;

/** The value is a string, a number, a boolean or a bigint from 0, here and in the two classes below. */
export function ofDocument<Value>(
  initial: Value,
  counts: Counts,
  extras?: Extras<Value, "fresh" | "stays" | "typed">,
): Option<Value> {
  return { class: "document", initial, counts, ...extras };
}

export function ofView<Value>(
  initial: Value,
  counts: Counts,
  extras?: Extras<Value, "fresh" | "stays">,
): Option<Value> {
  return { class: "view", initial, counts, ...extras };
}

/** A link lends a preference for one visit, and only where the screen cannot be the same without it. */
export function ofReader<Value>(initial: Value, counts: Counts): Option<Value> {
  return { class: "reader", initial, counts, stays: true };
}

/** The values of declared options, by their names. */
export type ValuesOf<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never;
};

export function defaultsOf<Declared extends Record<string, Option>>(declared: Declared): ValuesOf<Declared> {
  const defaults = Object.entries(declared).map(([name, { initial }]) => [name, initial]);
  return Object.fromEntries(defaults) as ValuesOf<Declared>;
}
