import { always, ofDocument, ofView } from "../../lib/option.ts";

export const declared = {
  /** The id of the lesson under way, if any. */
  lesson: ofDocument("", always),
  /** The id of its step. */
  lessonStep: ofView("", ({ values }) => values.lesson !== ""),
};
