export const defaults = {
  /** The id of the lesson under way, if any. */
  lesson: "",
  /** The id of its step. */
  lessonStep: "",
};
