/** The most letters that the engine writes out or compresses. */
export const LONGEST_TEXT = 17_000_000;
