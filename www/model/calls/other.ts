import { Slp, type SlpError } from "../../../pkg/slp_playground.js";
import { lend } from "../../engine/lend.ts";

/** Reads the second grammar for one call. Its errors say which grammar they are about. */
export function withOther<Answer>(source: string, use: (other: Slp) => Answer): Answer {
  let other: Slp;
  try {
    other = Slp.parse(source);
  } catch (thrown) {
    const { reason, line } = thrown as SlpError;
    throw reason ? new Error(`The other grammar${line ? `, line ${line}` : ""}: ${reason}`) : thrown;
  }
  return lend(other, use);
}
