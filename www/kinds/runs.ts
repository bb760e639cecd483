import { RUN } from "./drawing.ts";
import { describeKind, MIN_LENGTH } from "./kind.ts";

export const runs = describeKind({
  id: "runs",
  words: {
    title: "Runs",
    one: "run",
    unit: "period",
    inView: "in view",
    definition: "A run repeats its period at least twice, and cannot be extended either way.",
  },
  options: {
    runsMinLength: MIN_LENGTH,
  },
  lane: { kind: "runs" },
  worker: "runs",
  count: (slp, query) => slp.countRuns(query),
  isMirrored: false,
  isOwned: true,
  look: RUN,
});
