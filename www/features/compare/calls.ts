import { Explorer, type Slp } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { least, most } from "../../lib/numbers.ts";
import { withOther } from "../../model/calls/other.ts";

/** The letters shown before the first difference, and after it. */
const BEFORE = 8n;
const AFTER = 5n;

/** One text around the first difference. */
export type Side = ReturnType<typeof sideOf>;

function sideOf(slp: Slp, explorer: Explorer, at: bigint, normal: boolean) {
  const { length } = slp;
  const end = least(length, at + 1n + AFTER);
  return {
    length,
    before: slp.extract({ start: most(0n, at - BEFORE), end: at }),
    /** Starts with the letter that differs, and is empty if the text has ended. */
    rest: slp.extract({ start: at, end }),
    startsEarlier: at > BEFORE,
    goesOn: end < length,
    /** Down to that letter, or else to the text's last. */
    path: explorer.path(least(at, length - 1n), normal),
  };
}

export function compareTexts({ slp, explorer }: Held, { source, normal }: { source: string; normal: boolean }) {
  return withOther(source, (other) => {
    const at = slp.firstDifference(other);
    if (at === null) return { isEqual: true, length: slp.length, sizes: [slp.size, other.size] } as const;
    const here = sideOf(slp, explorer, at, normal);
    const there = lend(new Explorer(other), (otherExplorer) => sideOf(other, otherExplorer, at, normal));
    return { isEqual: false, at, here, there } as const;
  });
}
