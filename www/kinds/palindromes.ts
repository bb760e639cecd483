import { gapOf } from "../../js/tables.js";
import { brief, most } from "../lib/numbers.ts";
import { PALINDROME } from "./drawing.ts";
import { describeKind, LENGTH_COLUMN, MIN_LENGTH, SKIP_UNKNOWN, unitColumn } from "./kind.ts";
import { faultInPairs, hasPairs, PAIRING_TITLES, type PairingOptions, pairingForEngine, pairingOf } from "./pairing.ts";

/** Three options say together what mirrors what. */
const PAIRING = { label: "Pairing", field: "none", reshapes: true, forEngine: pairingForEngine } as const;

const hasOwnPairs = (values: PairingOptions) => pairingOf(values) === "own";

function faultInPairing(values: Required<PairingOptions>): string | undefined {
  return hasOwnPairs(values) ? faultInPairs(values.pairs) : undefined;
}

function settingsInWords(values: PairingOptions & { gap: bigint; maxGap: bigint }): string {
  const { gap, maxGap } = values;
  const gaps = maxGap > gap ? `gaps ${brief(gap)} to ${brief(maxGap)}` : `gap ${brief(gap)}`;
  const pairing = pairingOf(values);
  return pairing === "equal" ? gaps : `${gaps}, ${PAIRING_TITLES[pairing]}`;
}

export const palindromes = describeKind({
  id: "palindromes",
  words: {
    title: "Palindromes",
    one: "palindrome",
    unit: "arm",
    inView: "centred in view",
    definition: "A maximal palindrome has two mirrored arms around a gap, and cannot be extended outwards.",
  },
  options: {
    gap: { initial: 0n, label: "Gap", reshapes: true },
    // Links and lessons that name only a gap mean that gap alone.
    maxGap: {
      initial: 0n,
      fresh: 1n,
      label: "up to",
      field: "widestGap",
      reshapes: true,
      forEngine: ({ gap = 0n, maxGap }: { gap?: bigint; maxGap: bigint }) => ({ maxGap: most(gap, maxGap) }),
    },
    complement: { ...PAIRING, initial: false, countsIf: (values: PairingOptions) => !hasPairs(values.pairing) },
    pairing: { ...PAIRING, initial: "", field: "pairing" },
    pairs: { ...PAIRING, initial: "AT CG", label: "Pairs", countsIf: hasOwnPairs, fault: faultInPairing },
    minArm: { initial: 0n, label: "Min. arm", isFilter: true, bound: "arm ≥" },
    palindromesMinLength: MIN_LENGTH,
    skipUnknown: SKIP_UNKNOWN,
  },
  settingsInWords,
  fullNoun: () => "maximal palindrome",
  columns: [LENGTH_COLUMN, unitColumn("Arm"), { title: "Gap", value: gapOf }],
  lane: { kind: "palindromes" },
  worker: "palindromes",
  count: (slp, query) => slp.countPalindromes(query),
  isMirrored: true,
  isOwned: true,
  look: PALINDROME,
});
