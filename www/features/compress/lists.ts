// The lists beside the forest, as rows that the page and a figure both show.

import { changedRule, type Frame, litRules, nameOf, pairCounts, spelt } from "./frame.ts";

export interface Row {
  left: string;
  right: string;
  /** "lit" is what the step spoke of, and "next" what the next will. */
  state?: "lit" | "next" | "removed";
}

export interface List {
  title: string;
  /** Between the two sides of a row. */
  joint: string;
  rows: Row[];
  /** Under the rows. */
  note?: string;
}

/** A removed rule stays for the step that removes it. */
export function ruleList(frame: Frame): List {
  const removed = frame.step.change.type === "removed" ? changedRule(frame) : undefined;
  const lit = litRules(frame);
  const rules = [...frame.step.rules, ...(removed ? [removed] : [])].sort((a, b) => a.number - b.number);
  const rows = rules.map((rule): Row => {
    const row = { left: nameOf(rule.number), right: spelt(rule.items) };
    if (rule === removed) return { ...row, state: "removed" };
    return lit.includes(rule.number) ? { ...row, state: "lit" } : row;
  });
  const start = frame.step.sequence.length > 0 ? [{ left: "S", right: spelt(frame.step.sequence) }] : [];
  return { title: "Rules so far", joint: "=", rows: [...rows, ...start] };
}

/** Only RePair counts pairs. */
export function pairList(frame: Frame): List | undefined {
  if (frame.method !== "repair") return undefined;
  const counts = pairCounts(frame);
  const repeated = counts.filter(({ count }) => count > 1);
  const rows = repeated.map(
    ({ pair, count, isNext }): Row => ({ left: spelt(pair), right: String(count), state: isNext ? "next" : undefined }),
  );
  const single = counts.length - repeated.length;
  const note = repeated.length > 0 ? `${single} more ${single === 1 ? "occurs" : "occur"} once` : "None occurs twice";
  return { title: "Pairs", joint: "×", rows, note: single > 0 ? note : undefined };
}
