export const defaults = {
  /** The length whose distinct substrings are counted under the plot; 0 for the one that gives δ. */
  substringLength: 0n,
  /** Plots d(k) / k, whose peak is δ, in place of d(k). */
  dividesByLength: false,
};
