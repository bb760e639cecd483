export const defaults = {
  /** The result that is being stepped through, as `walkKey` writes it. */
  walk: "",
  walkStep: 0,
  /** The view in the Algorithms tab: "families", "ap-table", "seeds", "levels", "s-table", "balanced" or "cross-check". */
  algorithmView: "families",
};
