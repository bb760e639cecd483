/** The most letters that the engine writes out or compresses. */
export const LONGEST_TEXT = 17_000_000;

/** A text field is slow to lay out more UTF-16 units than this. */
export const LONGEST_TYPED = 50_000;
