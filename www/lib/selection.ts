// The plain values by which every layer speaks of a place in the text.
import type { Mark, RuleFacts } from "../../pkg/slp_playground.js";
import { least, most } from "./numbers.ts";

/** The id of a kind of result, such as "runs". */
export type Kind = string;

/** Positions from 0, with `end` left out. */
export interface Span {
  start: bigint;
  end: bigint;
}

/** The left edge is at `origin + offset`, with `offset` in [0, 1), and `across` symbols fit. */
export interface View {
  origin: bigint;
  offset: number;
  across: number;
}

export type Selection =
  ({ type: "result"; kind: Kind } & Mark) | ({ type: "node"; rule: number } & Span) | ({ type: "range" } & Span);

/** A stretch of the text, without its middle if it is long. */
export interface Excerpt {
  head: string;
  omitted: bigint;
  tail: string;
}

/** The shortest span that holds them all. */
export function hull(spans: Span[]): Span {
  return { start: spans.map(({ start }) => start).reduce(least), end: spans.map(({ end }) => end).reduce(most) };
}

export function resultOf(kind: Kind, { start, end, unit }: Mark): Selection {
  return { type: "result", kind, start, end, unit };
}

/** The leftmost node of a rule. */
export function firstNode({ rule, first, length }: RuleFacts): Selection {
  return { type: "node", rule, start: first, end: first + length };
}

export function isResult(target: Selection | null, kind: Kind, { start, end, unit }: Mark): boolean {
  if (target?.type !== "result") return false;
  return target.kind === kind && target.start === start && target.end === end && target.unit === unit;
}
