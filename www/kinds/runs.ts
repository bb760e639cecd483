import { readExponent } from "../../js/exponent.js";
import { exponentOf } from "../../js/tables.js";
import type { Mark } from "../../pkg/slp_playground.js";
import { brief } from "../lib/numbers.ts";
import { RUN } from "./drawing.ts";
import { faultInExponent } from "./exponent.ts";
import { describeKind, LENGTH_COLUMN, MIN_LENGTH, SKIP_UNKNOWN, unitColumn } from "./kind.ts";

/** From here on an exponent is shown without decimals. */
const LARGE = 1000n;

function exponent(run: Mark): bigint | string {
  const { whole, fraction } = exponentOf(run, 2);
  return whole < LARGE ? `${whole}.${fraction}` : whole;
}

function faultInPeriods({ minPeriod, maxPeriod }: { minPeriod: bigint; maxPeriod: bigint }): string | undefined {
  const isInverted = maxPeriod > 0n && maxPeriod < minPeriod;
  return isInverted ? `${brief(maxPeriod)} is below Min. period, which is ${brief(minPeriod)}.` : undefined;
}

export const runs = describeKind({
  id: "runs",
  words: {
    title: "Runs",
    one: "run",
    unit: "period",
    inView: "in view",
    definition: "A run repeats its period at least twice, and cannot be extended either way.",
  },
  options: {
    runsMinLength: MIN_LENGTH,
    minExponent: {
      initial: "",
      label: "Min. exponent",
      field: "exponent",
      isFilter: true,
      bound: "exponent ≥",
      // A link may hold anything. What is no number is left for the engine to refuse.
      forEngine: ({ minExponent }: { minExponent: string }) => ({
        minExponent: minExponent.trim() ? (readExponent(minExponent) ?? Number.NaN) : undefined,
      }),
      fault: ({ minExponent }: { minExponent: string }) => faultInExponent(minExponent),
    },
    minPeriod: { initial: 0n, label: "Min. period", isFilter: true, bound: "period ≥" },
    maxPeriod: {
      initial: 0n,
      label: "Max. period",
      isFilter: true,
      bound: "period ≤",
      forEngine: ({ maxPeriod }: { maxPeriod: bigint }) => ({ maxPeriod: maxPeriod || undefined }),
      fault: faultInPeriods,
    },
    skipUnknown: SKIP_UNKNOWN,
  },
  columns: [
    LENGTH_COLUMN,
    unitColumn("Period"),
    { title: "Exponent", short: "Exp.", score: "exponent", value: exponent },
  ],
  lane: { kind: "runs" },
  worker: "runs",
  count: (slp, query) => slp.countRuns(query),
  isMirrored: false,
  isOwned: true,
  look: RUN,
});
