/** Every text is shorter than this, so no position or length reaches it. */
export const LENGTH_LIMIT = 2n ** 120n;

/** The most letters that the engine writes out or compresses. */
export const LONGEST_TEXT = 17_000_000;

/** A text field is slow to lay out more UTF-16 units than this. */
export const LONGEST_TYPED = 50_000;

/** The longest grammar that history and saved work hold, in UTF-16 units. A browser stores about five times as much. */
export const LONGEST_SAVED = 1_000_000;

/** Each query costs the grammar's height, so above this height the page does without those that it can spare. */
export const SHALLOW = 5000;

/** The AP-table engine refuses a grammar with more rules in normal form. */
export const MOST_AP_TABLE_RULES = 600;
