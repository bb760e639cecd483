export const defaults = {
  /** Which of the fields below is the pattern: "text", "rule", "range" or "other". */
  patternKind: "text",
  patternText: "",
  patternRule: "",
  patternStart: 0n,
  patternEnd: 1n,
  /** For overlaps: the other text comes before this one. */
  otherFirst: false,
  mayOverlap: true,
  /** The first letter that each side of an extension reads, and whether it reads leftwards. */
  extendFirst: 0n,
  extendFirstLeft: false,
  extendSecond: 1n,
  extendSecondLeft: false,
  /** Which period, cover or overlap is drawn, from 0. */
  term: 0n,
};
