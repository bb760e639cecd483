export const defaults = {
  /** The last size in the table; 0 leaves it to the page. */
  growthUpTo: 0n,
};

export const kept = {
  /** The ids of the chosen columns, apart by commas. */
  growthColumns: "length,runs",
  growthPerLetter: false,
};
