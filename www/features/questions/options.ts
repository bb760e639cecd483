import { type Counts, inQuestion, ofDocument, ofView } from "../../lib/option.ts";
import { asksForPattern } from "../../model/options.ts";

/** While the pattern is of this kind. A link may name any kind, and an unknown one is a text. */
function inPattern(kind: string): Counts {
  return (screen) => {
    const chosen = ["rule", "range", "other"].find((it) => it === screen.values.patternKind) ?? "text";
    return asksForPattern(screen) && chosen === kind;
  };
}

const inExtension = inQuestion("extension");

export const declared = {
  /** Which of the fields below is the pattern: "text", "rule", "range" or "other". */
  patternKind: ofDocument("text", asksForPattern),
  patternText: ofDocument("", inPattern("text")),
  patternRule: ofDocument("", inPattern("rule")),
  patternStart: ofDocument(0n, inPattern("range")),
  patternEnd: ofDocument(1n, inPattern("range")),
  /** For overlaps: the other text comes before this one. */
  otherFirst: ofDocument(false, inQuestion("overlaps")),
  mayOverlap: ofDocument(true, inQuestion("frequent", "repeat")),
  /** The first letter that each side of an extension reads, and whether it reads leftwards. */
  extendFirst: ofDocument(0n, inExtension),
  extendFirstLeft: ofDocument(false, inExtension),
  extendSecond: ofDocument(1n, inExtension),
  extendSecondLeft: ofDocument(false, inExtension),
  /** Which period, cover or overlap is drawn, from 0. */
  term: ofView(0n, inQuestion("periods", "covers", "overlaps")),
};
