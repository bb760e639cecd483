// The questions whose answer is two copies of one substring.
import { brief } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { base } from "../../model/positions.ts";
import { picture } from "../../scene/answers.ts";
import type { Row } from "../../scene/pieces/lane.ts";
import { Headline, Letters, Place } from "../../ui/answers.tsx";
import { Switch } from "../../ui/fields.tsx";
import { Digits } from "../../ui/Num.tsx";
import { OtherGrammar, otherOf } from "../../ui/OtherGrammar.tsx";
import { ask, define } from "../../ui/question.tsx";

/** In ems: the height of the row of one copy, and of the row of the line that joins two. */
const COPY = 0.9;
const LINK = 1.9;

/** The two copies, in one row unless they overlap, and an arc between them. */
function repeatRows(first: Span, second: Span): Row[] {
  const copies = second.start < first.end ? [[first], [second]] : [[first, second]];
  const link = { from: { ...first, row: 0 }, to: { ...second, row: copies.length - 1 }, isLink: true };
  return [...copies.map((pieces) => ({ height: COPY, pieces })), { height: LINK, arrows: [link] }];
}

/** The copy in this text, joined to its place in the whole of the other. */
function commonRows(here: Span, there: Span, otherLength: bigint): Row[] {
  return [
    { height: COPY, pieces: [here] },
    { height: LINK, arrows: [{ from: { ...here, row: 0 }, to: { ...there, row: 2 }, isLink: true }] },
    { height: COPY, otherLength, pieces: [{ look: "hollow", start: 0n, end: otherLength, core: there }] },
    { label: `The whole other text, of length ${brief(otherLength)}` },
  ];
}

export const repeat = define(
  ask("repeat", "longestRepeat", ({ mayOverlap }) => mayOverlap),
  {
    title: "Longest repeat",
    definition: "A repeat is a substring that occurs at two places or more.",
    inputs: <Switch option="mayOverlap" label="The copies may overlap" />,
    none: "No letter occurs twice.",
    say: ([first, second]) => (
      <>
        <Headline value={first.end - first.start} noun="letter" />
        <Letters text={first.letters} />
        <p>
          It is at <Place span={first} /> and at <Place span={second} />.
        </p>
      </>
    ),
    draw: ([first, second]) => picture([first, second], "Longest repeat", repeatRows(first, second)),
  },
);

export const common = define(ask("common", "longestCommon", otherOf), {
  title: "Longest common substring",
  definition: "A common substring occurs both in this text and in another.",
  inputs: <OtherGrammar />,
  none: "The texts have no letter in common.",
  say: ({ here, inOther, otherLength }) => (
    <>
      <Headline value={here.end - here.start} noun="letter" />
      <Letters text={here.letters} />
      <p>
        Here it is at <Place span={here} />. In the other text, of length <Digits value={otherLength} />, it starts at
        position <Digits value={inOther.offset + base.value} />
        {inOther.record && (
          <>
            {" "}
            of <bdi>{inOther.record}</bdi>
          </>
        )}
        .
      </p>
    </>
  ),
  draw: ({ here, there, otherLength }) =>
    picture([here], "Longest common substring", commonRows(here, there, otherLength)),
});
