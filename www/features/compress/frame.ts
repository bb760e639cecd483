// One step of a compressor as the page shows it, and what follows from it.

import type { BuildItem, BuildRule, BuildStage } from "../../../pkg/slp_playground.js";
import { glyph } from "../../lib/symbols.ts";
import type { SteppedMethod } from "../../model/build.ts";

export interface Frame extends BuildStage {
  method: SteppedMethod;
  letters: string[];
}

export function nameOf(item: BuildItem): string {
  return typeof item === "number" ? `R${item}` : glyph(item).text;
}

export function spelt(items: BuildItem[]): string {
  return items.map(nameOf).join(" ");
}

/** The rule that the step made, used again or removed. */
export function changedRule({ step: { change } }: Frame): BuildRule | undefined {
  return "rule" in change ? change.rule : undefined;
}

/** The rules that the step speaks of. */
export function litRules(frame: Frame): number[] {
  if (frame.step.change.type === "joined") return frame.added;
  const rule = changedRule(frame);
  return rule ? [rule.number] : [];
}

/** The pair that the next step of RePair or Sequitur replaces, if that is what it does. */
export function nextPair({ method, next }: Frame): BuildItem[] | undefined {
  const replacesPairs = method === "repair" || method === "sequitur";
  const isReplacement = next?.type === "made" || next?.type === "reused";
  return replacesPairs && isReplacement ? next.rule.items : undefined;
}

/** Where a pair starts in a sequence, from the left and without overlap. */
export function placesOf([left, right]: BuildItem[], sequence: BuildItem[]): number[] {
  const places: number[] = [];
  for (let at = 0; at + 1 < sequence.length; at++) {
    const isFree = places.at(-1) !== at - 1;
    if (isFree && sequence[at] === left && sequence[at + 1] === right) places.push(at);
  }
  return places;
}

export interface PairCount {
  pair: BuildItem[];
  count: number;
  isNext: boolean;
}

/** RePair's table: each pair of neighbours with its count, the next to be replaced first. */
export function pairCounts(frame: Frame): PairCount[] {
  const { sequence } = frame.step;
  const next = JSON.stringify(nextPair(frame));
  const rows = new Map<string, PairCount>();
  for (let at = 0; at + 1 < sequence.length; at++) {
    const pair = sequence.slice(at, at + 2);
    const key = JSON.stringify(pair);
    if (!rows.has(key)) rows.set(key, { pair, count: placesOf(pair, sequence).length, isNext: key === next });
  }
  return [...rows.values()].sort((a, b) => b.count - a.count || Number(b.isNext) - Number(a.isNext));
}
