// The options of Build, the view in which a text is compressed. Lessons set them too.

import { Offers } from "../lib/activity.ts";
import { type Counts, inCentre, ofDocument, ofView } from "../lib/option.ts";

export const STEPPED_METHODS = ["repair", "sequitur", "lz78", "lz77"] as const;
export type SteppedMethod = (typeof STEPPED_METHODS)[number];

const inBuild = inCentre("build");

/** Present hides the row of tabs, so there only an open tab shows that it exists. */
const showsTab: Counts = (screen) => !screen.isPresenting || inBuild(screen);

const showsStep: Counts = (screen) => inBuild(screen) && screen.values.buildMethod !== "compare";

export const BUILD_OPTIONS = {
  /** The text that is compressed. */
  buildText: ofDocument("", inBuild, { stays: true, typed: { noun: "text", label: "From text", file: "text.txt" } }),
  /** Whether there is a Build tab. */
  building: ofView(false, showsTab),
  /** One of the stepped methods, or "compare" for the table of all compressors. */
  buildMethod: ofView("repair", inBuild),
  /** How many steps are done. */
  buildStep: ofView(0, showsStep),
};

/** The text that a lesson's step is about, where that need not be the text of the grammar in the editor. */
export const lessonTexts = new Offers<string>();

/** The options that show a text after so many steps of a method. */
export function buildOptions(text: string, method: SteppedMethod = "repair", step = 0) {
  return { centreTab: "build", building: true, buildText: text, buildMethod: method, buildStep: step };
}
