import { never, ofReader } from "../../lib/option.ts";

export const declared = {
  /** Writes CSV with the columns and the quoting of version 0.1. */
  earlierCsv: ofReader(false, never),
};
