export const kept = {
  /** The view in the Algorithms tab: "families", "ap-table", "seeds", "levels", "s-table", "balanced" or "cross-check". */
  algorithmView: "families",
};
