// The options that the kinds' descriptions give rise to, and what the engine is told of them.

import type { LaneOptions } from "../../pkg/slp_playground.js";
import { brief } from "../lib/numbers.ts";
import { type Counts, defaultsOf, type Option, ofDocument, ofView, type Screen } from "../lib/option.ts";
import type { Kind } from "../lib/selection.ts";
import { type DESCRIPTIONS, KINDS, kindOf, OWNED_KINDS } from "./index.ts";
import type { KindDescription, KindOption } from "./kind.ts";

type Value<Option> = Option extends { initial: boolean }
  ? boolean
  : Option extends { initial: string }
    ? string
    : bigint;
type ValuesOf<Description> =
  Description extends KindDescription<infer Id, infer Own>
    ? { [Name in keyof Own]: Value<Own[Name]> } & Record<`${Id}Shown`, boolean>
    : never;
/** Turns `A | B` into `A & B`. */
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (whole: infer Whole) => void
  ? Whole
  : never;

/** Each kind's own options, and whether its lane is shown. */
export type KindOptions = AllOf<ValuesOf<(typeof DESCRIPTIONS)[number]>>;
export type KindOptionName = keyof KindOptions;

/** The name of the option that shows a kind's lane. */
export function shownOption(kind: Kind) {
  return `${kind}Shown` as Extract<KindOptionName, `${string}Shown`>;
}

/** A kind's own options, each with its name. */
export function optionsOf(kind: Kind): (KindOption & { name: KindOptionName })[] {
  return Object.entries(kindOf(kind).options).map(([name, option]) => ({ ...option, name: name as KindOptionName }));
}

/** The lanes are under the tree, unless the steps of a search take their place. Present gives their totals. */
const showsLanes: Counts = ({ centre, isWalking, isPresenting }) => (centre === "tree" && !isWalking) || isPresenting;

/** Whether the kind's results are drawn or listed, as its filters leave them. */
function showsFiltered(kind: Kind, screen: Screen): boolean {
  return screen.resultTab === kind || (showsLanes(screen) && screen.values[shownOption(kind)] === true);
}

/** Whether some of them are selected, counted in the selection or shown as families, where no filter applies. */
function showsUnfiltered(kind: Kind, { centre, panes, selected, values }: Screen): boolean {
  const isCounted = (selected === "range" || selected === "node") && panes.includes("selection");
  // Families opens on the first kind that has any.
  const isInFamilies = centre === "algorithms" && values.algorithmView === "families" && kind === OWNED_KINDS[0];
  return selected === kind || isCounted || isInFamilies;
}

function declared({ name, initial, fresh, isFilter, countsIf }: KindOption & { name: string }): Option {
  const kinds = KINDS.filter((kind) => name in kindOf(kind).options);
  const isInUse: Counts = (screen) =>
    kinds.some((kind) => showsFiltered(kind, screen) || (!isFilter && showsUnfiltered(kind, screen)));
  const counts: Counts = (screen) => isInUse(screen) && (countsIf?.(screen.values as never) ?? true);
  return (isFilter ? ofView : ofDocument)(initial, counts, { fresh });
}

export const KIND_OPTIONS = Object.fromEntries([
  ...KINDS.flatMap(optionsOf).map((option) => [option.name, declared(option)]),
  ...KINDS.map((kind) => [shownOption(kind), ofView(true, showsLanes)]),
]) as { [Name in KindOptionName]: Option<KindOptions[Name]> };

export const KIND_DEFAULTS: KindOptions = defaultsOf(KIND_OPTIONS);

/** Where a new visitor's options differ from those. */
export const FRESH_OPTIONS = Object.fromEntries(
  KINDS.flatMap(optionsOf).flatMap(({ name, fresh }) => (fresh === undefined ? [] : [[name, fresh]])),
) as Partial<KindOptions>;

/** What was asked of one file's results, and is asked of the next file's too. */
export function resultSettings(values: KindOptions & { resultTab: string }): Partial<typeof values> {
  const settings = Object.fromEntries(KINDS.flatMap(optionsOf).map(({ name }) => [name, values[name]]));
  return KINDS.includes(values.resultTab) ? { ...settings, resultTab: values.resultTab } : settings;
}

/** The filters that are in use, as in "length ≥ 8, exponent ≥ 5". It is empty if none is. */
export function filterWords(kind: Kind, values: KindOptions): string {
  const inUse = optionsOf(kind).filter(({ name, isFilter, initial }) => isFilter && values[name] !== initial);
  const words = inUse.map(({ name, bound }) => {
    const value = values[name];
    if (typeof value === "boolean") return bound;
    return `${bound} ${typeof value === "bigint" ? brief(value) : value}`;
  });
  return words.join(", ");
}

/** What is wrong with a kind's options, under the label of the field that mends it; nothing if they are right. */
export function faultIn(kind: Kind, values: KindOptions): string | undefined {
  for (const { label, fault } of optionsOf(kind)) {
    const reason = fault?.(values as never);
    if (reason) return `${label}: ${reason}`;
  }
  return undefined;
}

/** Those of the values that say what the results are: all but the filters. */
export function withoutFilters(values: KindOptions): Partial<KindOptions> {
  const defining = KINDS.flatMap(optionsOf).filter(({ isFilter }) => !isFilter);
  return Object.fromEntries(defining.map(({ name }) => [name, values[name]]));
}

/** Those of a kind's options that have a value, under the engine's names. */
export function engineOptions(kind: Kind, values: Partial<KindOptions>): LaneOptions {
  const given = optionsOf(kind).filter(({ name }) => name in values);
  const parts = given.map(({ name, as, forEngine }) => forEngine?.(values as never) ?? { [as ?? name]: values[name] });
  return Object.assign({}, ...parts);
}

/** What the engine is asked for to get a kind's results. */
export function laneFor(kind: Kind, values: Partial<KindOptions>): LaneOptions {
  return { ...kindOf(kind).lane, ...engineOptions(kind, values) };
}
