// The questions whose answer is a set of lengths.

import type { Progression } from "../../../pkg/slp_playground.js";
import { brief } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { options } from "../../model/state.ts";
import { PAINT, picture } from "../../scene/answers.ts";
import type { Row } from "../../scene/pieces/lane.ts";
import { Headline, Place } from "../../ui/answers.tsx";
import { Switch } from "../../ui/fields.tsx";
import { Num } from "../../ui/Num.tsx";
import { OtherGrammar, otherOf } from "../../ui/OtherGrammar.tsx";
import { ask, define } from "../../ui/question.tsx";
import { followOccurrences, laneOfRange, TICKS } from "./occurrences.tsx";
import { browseTerms, chosenOf, countOf, lastOf } from "./terms.tsx";

const prefix = (set: Progression[]): Span => ({ start: 0n, end: chosenOf(set) });

const periodSet = ask("periods", "periods", () => undefined);

export const periods = define(periodSet, {
  title: "Periods",
  definition: "The text has period p if every letter equals the one p places later, as far as the text goes.",
  say: (set) => (
    <>
      <Headline value={countOf(set)} noun="period" />
      <p>
        Period <Num value={chosenOf(set)} /> is drawn, with a tick at each multiple: the text repeats{" "}
        <Place span={prefix(set)} />.
      </p>
    </>
  ),
  ...browseTerms("period", periodSet.query.answer),
  draw: (set) => {
    const unit = chosenOf(set);
    const end = textLength.value;
    const rows: Row[] = [
      { height: 1.7, pieces: [{ look: "result", kind: "runs", start: 0n, end, unit }] },
      { height: TICKS, points: [{ first: 0n, step: unit, count: end / unit + 1n }] },
    ];
    return { spans: [{ ...prefix(set), paint: PAINT }], lane: { title: `Period ${brief(unit)}`, rows } };
  },
});

const coverSet = ask("covers", "covers", () => undefined);
const tiles = followOccurrences(() => coverSet.current.value && laneOfRange(prefix(coverSet.current.value)));
const coverTerms = browseTerms("cover", coverSet.query.answer);

export const covers = define(coverSet, {
  title: "Covers",
  definition: "A cover is a prefix whose occurrences, which may overlap, leave no letter of the text out.",
  say: (set) => (
    <>
      <Headline value={countOf(set)} noun="cover" />
      <p>
        The tiles that are drawn are the copies of <Place span={prefix(set)} />.
      </p>
    </>
  ),
  step: coverTerms.step,
  activities: [tiles.searching],
  browser: [coverTerms.browser, tiles.list],
  draw: (set) => ({ ...tiles.draw(`Cover ${brief(chosenOf(set))}`), spans: [{ ...prefix(set), paint: PAINT }] }),
});

const overlapSet = ask("overlaps", "overlaps", (options) => {
  const source = otherOf(options);
  return source ? { source, otherFirst: options.otherFirst } : null;
});

/** The letters of this text that the chosen overlap shares with the other. */
function shared(set: Progression[]): Span {
  return options.value.otherFirst ? prefix(set) : { start: textLength.value - chosenOf(set), end: textLength.value };
}

export const overlaps = define(overlapSet, {
  title: "Overlaps with another text",
  definition: "Two texts overlap by k if the last k letters of the first are the first k letters of the second.",
  inputs: [<OtherGrammar key="other" />, <Switch key="order" option="otherFirst" label="The other text comes first" />],
  say: (set) => (
    <>
      <Headline value={countOf(set)} noun="overlap" />
      {set.length > 0 && (
        <p>
          With an overlap of <Num value={chosenOf(set)} />, the other text{" "}
          {options.value.otherFirst ? "ends" : "begins"} with <Place span={shared(set)} />. Ticks mark the others.
        </p>
      )}
    </>
  ),
  ...browseTerms("overlap", overlapSet.query.answer),
  draw: (set) => {
    if (set.length === 0) return undefined;
    const mirrored = (it: Progression) => ({ ...it, first: textLength.value - lastOf(it) });
    const span = shared(set);
    const ticks = options.value.otherFirst ? set : set.map(mirrored);
    return picture([span], `Overlap ${brief(chosenOf(set))}`, [{ pieces: [span] }, { height: TICKS, points: ticks }]);
  },
});
