// The edges of the rule graph in both directions, as a worker keeps them.
import type { Explorer } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";

export type Side = "parents" | "children";

/** For each rule, the other ends of the edges in which it is end number `end`. */
function grouped(edges: Uint32Array, size: number, end: 0 | 1): (rule: number) => Uint32Array {
  const starts = new Uint32Array(size + 2);
  for (let at = end; at < edges.length; at += 2) starts[edges[at] + 2]++;
  for (let rule = 2; rule < starts.length; rule++) starts[rule] += starts[rule - 1];
  const others = new Uint32Array(edges.length / 2);
  for (let at = 0; at < edges.length; at += 2) others[starts[edges[at + end] + 1]++] = edges[at + 1 - end];
  return (rule) => others.subarray(starts[rule], starts[rule + 1]);
}

function build({ explorer, slp: { size } }: Held, normal: boolean) {
  const edges = explorer.edges(normal);
  const children = grouped(edges, size, 0);
  const parents = grouped(edges, size, 1);
  const root = size - 1;
  const has = (rule: number) => rule === root || parents(rule).length > 0;
  let count = 0;
  for (let rule = 0; rule < size; rule++) count += Number(has(rule));
  /** The rule, or if only the normal form has it, the written one that it is a part of. */
  const nearest = (rule: number | null): number => {
    if (rule === null || has(rule)) return rule ?? root;
    const { line, column } = explorer.rule(rule).place;
    const home = explorer.ruleAt(line, column)?.rule;
    return home !== undefined && has(home) ? home : root;
  };
  return { children, parents, root, count, has, nearest };
}

export type Links = ReturnType<typeof build>;

const kept = new WeakMap<Explorer, Links[]>();

export function linksOf(held: Held, normal: boolean): Links {
  const forms = kept.get(held.explorer) ?? [];
  kept.set(held.explorer, forms);
  forms[Number(normal)] ??= build(held, normal);
  return forms[Number(normal)];
}
