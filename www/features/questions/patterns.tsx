// The questions whose answer is a pattern's occurrences.
import { counted } from "../../lib/numbers.ts";
import { Headline, Letters, Place } from "../../ui/answers.tsx";
import { Cells } from "../../ui/Cells.tsx";
import { Switch } from "../../ui/fields.tsx";
import { ask, define } from "../../ui/question.tsx";
import type { Piece } from "./calls.ts";
import { PatternFields, patternOf } from "./inputs.tsx";
import { followOccurrences, laneOfRange } from "./occurrences.tsx";

function sayFound({ total, first }: { total: bigint; first: Piece | null }) {
  return (
    <>
      <Headline value={total} noun="occurrence" />
      {first && (
        <>
          <Letters text={first.letters} />
          <p>
            The first is at <Place span={first} />.
          </p>
        </>
      )}
    </>
  );
}

const matches = ask("matching", "matching", patternOf);
const matchesInView = followOccurrences(() => matches.current.value?.lane);

export const matching = define(matches, {
  title: "Find a pattern",
  definition: "An occurrence is a place where the pattern stands in the text; occurrences may overlap.",
  inputs: <PatternFields />,
  say: sayFound,
  browser: matchesInView.list,
  step: matchesInView.step,
  activities: [matchesInView.searching],
  draw: () => matchesInView.draw("Occurrences"),
});

const pair = ask("frequent", "mostFrequent", ({ mayOverlap }) => mayOverlap);
const pairsInView = followOccurrences(() => pair.current.value?.lane);

export const frequent = define(pair, {
  title: "Most frequent substring",
  definition: "It has two letters or more and the most occurrences; no longer one can beat the best pair.",
  inputs: <Switch option="mayOverlap" label="Occurrences may overlap" />,
  none: "The text has only one letter.",
  say: sayFound,
  browser: pairsInView.list,
  step: pairsInView.step,
  activities: [pairsInView.searching],
  draw: () => pairsInView.draw("Most frequent pair"),
});

const context = ask("representative", "representative", patternOf);
const contextsInView = followOccurrences(() => {
  const found = context.current.value;
  return found ? laneOfRange({ start: found.left.start, end: found.right.end }) : undefined;
});

export const representative = define(context, {
  title: "Representative",
  definition: "A pattern's representative adds the letters that stand before and after every one of its occurrences.",
  inputs: <PatternFields />,
  none: "The pattern does not occur, so it has no representative.",
  say: ({ total, left, pattern, right }) => (
    <>
      <Headline value={right.end - left.start} noun="letter" />
      <p class="letters">
        <Cells text={left.letters} />
        <mark>
          <Cells text={pattern.letters} />
        </mark>
        <Cells text={right.letters} />
      </p>
      <p>
        The pattern forces {counted(left.end - left.start, "letter")} before it and{" "}
        {counted(right.end - right.start, "letter")} after it. It has {counted(total, "occurrence")}, and the first
        representative is at <Place span={{ start: left.start, end: right.end }} />.
      </p>
    </>
  ),
  browser: contextsInView.list,
  step: contextsInView.step,
  activities: [contextsInView.searching],
  draw: ({ left, right }) =>
    contextsInView.draw("Pattern in context", ({ start, end }) => ({
      start: start + left.end - left.start,
      end: end - (right.end - right.start),
    })),
});
