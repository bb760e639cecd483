// Arithmetic on spans, progressions and families.
import type { Mark, MarkFamily, Progression } from "../../../pkg/slp_playground.js";
import { least, most } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";

export const lengthOf = ({ start, end }: Span) => end - start;
export const spanAt = (start: bigint, length = 1n): Span => ({ start, end: start + length });
export const shifted = ({ start, end }: Span, by: bigint): Span => ({ start: start + by, end: end + by });
export const lastOf = ({ first, step, count }: Progression) => first + step * (count - 1n);
export const countOf = (groups: { count: bigint }[]) => groups.reduce((sum, { count }) => sum + count, 0n);

/** The member at an index from 0. */
export function member({ first, last, count }: MarkFamily, index: bigint): Mark {
  const along = (key: keyof Mark) => first[key] + ((last[key] - first[key]) * index) / most(1n, count - 1n);
  return { start: along("start"), end: along("end"), unit: along("unit") };
}

/** Where a family holds a mark, if it does. */
export function indexIn(family: MarkFamily, mark: Mark): bigint | undefined {
  const { first, last, count } = family;
  const index = count > 1n ? ((mark.unit - first.unit) * (count - 1n)) / (last.unit - first.unit) : 0n;
  const { start, end, unit } = member(family, index);
  return index >= 0n && index < count && start === mark.start && end === mark.end && unit === mark.unit
    ? index
    : undefined;
}

/** Up to `room` evenly spaced indices below `count`, from the first to the last. `kept` is among them. */
export function sample(count: bigint, room: number, kept?: bigint): bigint[] {
  const gaps = least(count, BigInt(room)) - 1n;
  const indices = Array.from({ length: Number(gaps) + 1 }, (_, at) => (BigInt(at) * (count - 1n)) / most(1n, gaps));
  if (kept !== undefined && !indices.includes(kept)) {
    const after = indices.findIndex((index) => index > kept);
    indices[Math.max(0, Math.min(after, indices.length - 2))] = kept;
  }
  return indices;
}
