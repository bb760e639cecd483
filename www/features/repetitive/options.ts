import { type Counts, ofView } from "../../lib/option.ts";

/** The plot is in the question's pane, or enlarged in the centre. */
const showsPlot: Counts = ({ question, resultTab, centre }) =>
  question === "repetitive" && (resultTab === "more" || centre === "complexity");

export const declared = {
  /** The length whose distinct substrings are counted under the plot; 0 for the one that gives δ. */
  substringLength: ofView(0n, showsPlot),
  /** Plots d(k) / k, whose peak is δ, in place of d(k). */
  dividesByLength: ofView(false, showsPlot),
};
