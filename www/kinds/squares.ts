import { SQUARE } from "./drawing.ts";
import { describeKind, LENGTH_COLUMN, MIN_LENGTH, SKIP_UNKNOWN, unitColumn } from "./kind.ts";

export const squares = describeKind({
  id: "squares",
  words: {
    title: "Squares",
    one: "square",
    unit: "root",
    inView: "inside the view",
    definition: "A square is a root written twice. It is primitive if the root is not itself a repetition.",
  },
  options: {
    squaresMinLength: MIN_LENGTH,
    primitive: { initial: true, label: "Primitive only" },
    skipUnknown: SKIP_UNKNOWN,
  },
  fullNoun: ({ primitive }: { primitive: boolean }) => (primitive ? "primitive square" : "square"),
  columns: [LENGTH_COLUMN, unitColumn("Root")],
  lane: { kind: "squares" },
  // Squares are read off the runs.
  worker: "runs",
  count: (slp, query) => slp.countSquares(query),
  isMirrored: false,
  isOwned: false,
  hasVerdicts: true,
  look: SQUARE,
});
