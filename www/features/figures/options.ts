export const kept = {
  /** Writes CSV with the columns and the quoting of version 0.1. */
  earlierCsv: false,
};
