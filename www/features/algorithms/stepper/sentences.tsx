// One sentence for each step of a search.

import type { ComponentChildren } from "preact";
import { gapOf } from "../../../../js/tables.js";
import type { Mark, MarkFamily, TraceStep } from "../../../../pkg/slp_playground.js";
import type { Answer } from "../../../engine/calls.ts";
import { kindOf } from "../../../kinds/index.ts";
import { least, most } from "../../../lib/numbers.ts";
import type { Span } from "../../../lib/selection.ts";
import { Cells } from "../../../ui/Cells.tsx";
import { Digits, Positions } from "../../../ui/Num.tsx";
import { countOf, lengthOf, spanAt } from "../spans.ts";
import { Count, FamilyWords, Starts } from "../words.tsx";

export type Search = Answer<"searchTrace">;
type Step<Name> = Extract<TraceStep, { step: Name }>;

const letters = (span: Span) => <Count value={lengthOf(span)} noun="letter" />;
const distance = (a: bigint, b: bigint) => (a > b ? a - b : b - a);
const ownerName = ({ owner }: Search) => (owner ? <bdi>{owner.name}</bdi> : "the text");

function image({ target, lane }: Search): string {
  if (!kindOf(target.kind).isMirrored) return "copy";
  if (lane.pairs) return "paired mirror image";
  return lane.complement ? "reverse complement" : "mirror image";
}

export function ownerSentence(search: Search): ComponentChildren {
  const { owner, boundary, target } = search;
  const { one } = kindOf(target.kind).words;
  if (!owner) {
    const end = boundary === 0n ? "start" : "end";
    return `The ${one} reaches the ${end} of the text, so no rule owns it, and the search takes that ${end} as its boundary.`;
  }
  return (
    <>
      {ownerName(search)}
      {owner.within && (
        <>
          {" "}
          (a part of <bdi>{owner.within}</bdi> in the normal form)
        </>
      )}{" "}
      is the lowest node that holds the {one} with a letter to spare on each side, so the search starts at the boundary
      between its children, after <Positions span={spanAt(boundary - 1n)} />.
    </>
  );
}

function windowSentence(search: Search, { starts }: Step<"window">, seed: Span) {
  const where = <Positions span={starts} />;
  if (kindOf(search.target.kind).isMirrored) {
    return (
      <>
        If the seed lies in one arm, its {image(search)} lies in the other, and for a seed of this length it must start
        at {where}.
      </>
    );
  }
  const toFirst = distance(starts.start, seed.start);
  const toLast = distance(starts.end - 1n, seed.start);
  const near = least(toFirst, toLast);
  const far = most(toFirst, toLast);
  return (
    <>
      A run repeats the seed one period away, so for{" "}
      {near === far ? (
        <>
          the period <Digits value={near} />
        </>
      ) : (
        <>
          the periods <Digits value={near} /> to <Digits value={far} />
        </>
      )}{" "}
      a copy to the {starts.start > seed.start ? "right" : "left"} must start at {where}.
    </>
  );
}

function hitsSentence(search: Search, { starts }: Step<"hits">, seed: Span) {
  const isOff = (start: bigint) => (start + seed.end - gapOf(search.target)) % 2n !== 0n;
  const skips =
    kindOf(search.target.kind).isMirrored &&
    starts.some((hit) => isOff(hit.first) || (hit.count > 1n && isOff(hit.first + hit.step)));
  return (
    <>
      One local search finds <Count value={countOf(starts)} noun="hit" />: a {image(search)} of the seed starts at{" "}
      {starts.map((hit, at) => (
        <>
          {at > 0 && "; and at "}
          <Starts of={hit} />
        </>
      ))}
      {skips && " (a hit that would end the arms in the middle of a letter is skipped)"}.
    </>
  );
}

function hitSentence({ target }: Search, { span }: Step<"hit">, seed: Span) {
  const apart = <Digits value={distance(span.start, seed.start)} />;
  if (!kindOf(target.kind).isMirrored)
    return (
      <>
        The hit at <Positions span={span} /> is {apart} away from the seed, so the period to try is {apart}.
      </>
    );
  return (
    <>
      The hit at <Positions span={span} /> faces the seed, which puts the centre of a palindrome midway between the two.
    </>
  );
}

function extensionSentence(
  search: Search,
  { spans, directions }: Step<"extension">,
  mismatch: Search["mismatches"][number],
) {
  const { target, lane } = search;
  const agreed = lengthOf(spans[0]);
  const isRun = !kindOf(target.kind).isMirrored;
  const how = isRun
    ? `Read ${directions[0]}wards, the seed and its copy agree for`
    : `Read outwards from the ${gapOf(target) ? "gap" : "centre"}, the two sides ${lane.complement || lane.pairs ? "pair up" : "agree"} for`;
  const stop = mismatch ? (
    <>
      <mark class="stop">
        <Cells text={mismatch[0].letter} />
      </mark>{" "}
      meets{" "}
      <mark class="stop">
        <Cells text={mismatch[1].letter} />
      </mark>
    </>
  ) : (
    <>one of them reaches an end of {ownerName(search)}</>
  );
  return (
    <>
      {how} <Count value={agreed} noun={isRun ? "more letter" : "letter"} />, and then {stop}.
    </>
  );
}

function rejectedSentence(search: Search, { candidate, reason }: Step<"rejected">) {
  const isRun = !kindOf(search.target.kind).isMirrored;
  const why = {
    "too-short": isRun ? "is less than two periods" : "does not reach the boundary",
    "reaches-end": <>reaches an end of {ownerName(search)} and so belongs to another boundary</>,
    "found-elsewhere": "another seed or window of this boundary answers for",
  }[reason];
  if (candidate.unit === 0n) return "With arms of 0 letters there is no palindrome here, so the search goes on.";
  return (
    <>
      That gives {measures(search, candidate)}, which {why}, so the search drops it.
    </>
  );
}

function measures({ target }: Search, mark: Mark) {
  return (
    <>
      {letters(mark)} with {kindOf(target.kind).words.unit} <Digits value={mark.unit} /> at <Positions span={mark} />
    </>
  );
}

function foundSentence(search: Search, family: MarkFamily, at: number) {
  const { steps, target } = search;
  const isLast = at === steps.length - 1;
  const isRun = !kindOf(target.kind).isMirrored;
  if (steps[at - 1].step === "extension") {
    const verdict = isRun ? "at least two periods" : "which touches the boundary and cannot grow";
    return (
      <>
        That gives {measures(search, family.first)}, {verdict}
        {isLast ? `: this is the ${kindOf(target.kind).words.one}.` : ", so the search keeps it and goes on."}
      </>
    );
  }
  const cause = isRun ? "the seed and a hit agree until a stretch ends" : "the arms agree until one leaves its stretch";
  const isOne = family.count === 1n;
  return (
    <>
      Since {cause}, arithmetic alone gives{" "}
      {isOne ? measures(search, family.first) : <FamilyWords kind={target.kind} family={family} />}
      {isLast
        ? `${isOne ? ": this is" : ", among them"} the selected ${kindOf(target.kind).words.one}.`
        : ", and the search goes on."}
    </>
  );
}

/** `seed` is the attempt's seed, or its gap. */
export function stepSentence(search: Search, at: number, seed: Span): ComponentChildren {
  const step = search.steps[at];
  switch (step.step) {
    case "seed":
      return (
        <>
          Seeds grow from the boundary, each about twice as long as the last, and the one that finds it is the{" "}
          {letters(seed)} on the {step.side}, at <Positions span={seed} />.
        </>
      );
    case "gap":
      if (lengthOf(seed) === 0n) return "The centre lies on the boundary itself, so it is tried without a seed.";
      return (
        <>
          A gap of {letters(seed)} can touch the boundary in <Digits value={lengthOf(seed) + 1n} /> ways, which are
          tried without a seed; this one is at <Positions span={seed} />.
        </>
      );
    case "window":
      return windowSentence(search, step, seed);
    case "hits":
      return hitsSentence(search, step, seed);
    case "hit":
      return hitSentence(search, step, seed);
    case "stretches":
      return (
        <>
          These hits are settled together: their step, <Digits value={step.period} />, is a period of the text for{" "}
          {letters(step.seed)} around the seed and for {letters(step.hits)} around the hits.
        </>
      );
    case "extension":
      return extensionSentence(search, step, search.mismatches[at]);
    case "rejected":
      return rejectedSentence(search, step);
    case "found":
      return foundSentence(search, step.family, at);
  }
}

export function familySentence({ target }: Search, family: MarkFamily): ComponentChildren {
  return (
    <>
      Together with the other finds at this boundary, it is one of <FamilyWords kind={target.kind} family={family} />,
      which form one family.
    </>
  );
}
