import { inCentre, ofView } from "../../lib/option.ts";

export const declared = {
  /** The view in the Algorithms tab: "families", "ap-table", "seeds", "levels", "s-table", "balanced" or "cross-check". */
  algorithmView: ofView("families", inCentre("algorithms"), { stays: true }),
};
