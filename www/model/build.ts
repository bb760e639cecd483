// The options of Build, the view in which a text is compressed. Lessons set them too.

export const STEPPED_METHODS = ["repair", "sequitur", "lz78", "lz77"] as const;
export type SteppedMethod = (typeof STEPPED_METHODS)[number];

/** Loading another text resets these, and so closes the view. */
export const BUILD_DEFAULTS = {
  /** Whether there is a Build tab. */
  building: false,
  /** One of the stepped methods, or "compare" for the table of all compressors. */
  buildMethod: "repair",
  /** How many steps are done. */
  buildStep: 0,
};

/** The options that show a text after so many steps of a method. */
export function buildOptions(text: string, method: SteppedMethod = "repair", step = 0) {
  return { centreTab: "build", building: true, buildText: text, buildMethod: method, buildStep: step };
}
