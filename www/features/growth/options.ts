import { inCentre, ofView } from "../../lib/option.ts";

const inGrowth = inCentre("growth");

export const declared = {
  /** The last size in the table; 0 leaves it to the page. */
  growthUpTo: ofView(0n, inGrowth),
  /** The names of the chosen columns, apart by commas. */
  growthColumns: ofView("length,runs", inGrowth, { stays: true }),
  growthPerLetter: ofView(false, inGrowth, { stays: true }),
};
