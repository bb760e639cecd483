import type * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { familiesOf } from "../../model/calls/families.ts";
import { type Links, linksOf, type Side } from "./links.ts";

/** A graph of at most this many rules is drawn whole. */
const WHOLE = 64;
/** A neighbourhood's most rules, and its most steps from the focus. */
const NEAR = 32;
const STEPS = 3;
/** The most parents or children that are followed from the focus, and from any other rule. */
const FOCUS_FAN = 6;
const FAN = 2;
/** The most families that the inspector lists. */
const FAMILIES = 12;

export interface Vertex extends wasm.RuleFacts {
  items: wasm.RuleItem[];
  /** As in the tree. */
  colour: number | null;
  /** Those that are drawn. */
  children: number[];
  /** How many are not. */
  hidden: Record<Side, number>;
}

export interface Neighbourhood {
  /** Parents come before their children. */
  vertices: Vertex[];
  focus: number;
  /** The number of rules in the whole graph. */
  count: number;
}

function around(links: Links, focus: number): Set<number> {
  if (links.count <= WHOLE) {
    const all = new Set([links.root]);
    for (const rule of all) for (const child of links.children(rule)) all.add(child);
    return all;
  }
  const near = new Set([focus]);
  const fronts = { children: [focus], parents: [focus] };
  for (let step = 0; step < STEPS; step++) {
    for (const side of ["children", "parents"] as const) {
      const next = fronts[side].flatMap((rule) => [...links[side](rule).subarray(0, step === 0 ? FOCUS_FAN : FAN)]);
      fronts[side] = [...new Set(next)].filter((rule) => !near.has(rule)).slice(0, NEAR - near.size);
      for (const rule of fronts[side]) near.add(rule);
    }
  }
  return near;
}

/** The rules around `rule`, or the start rule; `origin`, from which the user came, is among them. */
export function neighbourhood(
  held: Held,
  { rule, origin, normal }: { rule: number | null; origin?: number; normal: boolean },
): Neighbourhood {
  const links = linksOf(held, normal);
  const focus = links.nearest(rule);
  const near = around(links, focus);
  if (origin !== undefined && links.has(origin)) near.add(origin);
  const rules = Uint32Array.from(near).sort().reverse();
  const colours = held.explorer.colours(rules, normal);
  const vertices = held.explorer.rightSides(rules, normal).map((items, at) => {
    const rule = rules[at];
    const far = (side: Side) => links[side](rule).filter((other) => !near.has(other)).length;
    const children = [...links.children(rule).filter((child) => near.has(child))];
    return {
      ...held.explorer.rule(rule),
      items,
      colour: colours[at] ?? null,
      children,
      hidden: { parents: far("parents"), children: far("children") },
    };
  });
  return { vertices, focus, count: links.count };
}

type OfRule = { rule: number; side: Side; normal: boolean };

/** The parent or child that lies `by` places after `from`, going round; the first if `from` is none of them. */
export function relative(held: Held, { rule, side, normal, from, by }: OfRule & { from?: number; by: number }) {
  const links = linksOf(held, normal);
  const all = links[side](links.nearest(rule));
  const at = all.indexOf(from ?? -1);
  return all.length > 0 ? held.explorer.rule(all[at < 0 ? 0 : (at + by + all.length) % all.length]) : null;
}

export function relatives(held: Held, { rule, side, normal, from, limit }: OfRule & { from: number; limit: number }) {
  const all = linksOf(held, normal || !linksOf(held, false).has(rule))[side](rule);
  return { total: all.length, rules: [...all.subarray(from, from + limit)].map((it) => held.explorer.rule(it)) };
}

/** The runs or palindromes that a rule owns at each of its nodes; as written, with those of its parts. */
export function owned(held: Held, { lane, rule, normal }: { lane: wasm.LaneOptions; rule: number; normal: boolean }) {
  const parts = [rule, ...(normal ? [] : held.explorer.helpers(rule))];
  const families = parts.flatMap((part) => familiesOf(held, lane, part));
  const length = ({ first, last }: wasm.MarkFamily) =>
    Math.max(...[first, last].map((it) => Number(it.end - it.start)));
  return {
    total: families.reduce((sum, { count }) => sum + count, 0n),
    familyCount: families.length,
    longest: families.sort((a, b) => length(b) - length(a)).slice(0, FAMILIES),
  };
}
