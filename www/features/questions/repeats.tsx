// The questions whose answer is two copies of one substring.
import { brief } from "../../lib/numbers.ts";
import { base } from "../../model/positions.ts";
import { drawBar, drawNote, middleOf, PAINT, picture, stripe } from "../../scene/answers.ts";
import { Axis } from "../../scene/band.ts";
import { bend } from "../../scene/bend.ts";
import { Headline, Letters, Place } from "../../ui/answers.tsx";
import { Switch } from "../../ui/fields.tsx";
import { Digits } from "../../ui/Num.tsx";
import { OtherGrammar, otherOf } from "../../ui/OtherGrammar.tsx";
import { ask, define } from "../../ui/question.tsx";

const LINK = { stroke: PAINT, weight: 1.6 } as const;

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
    draw: ([first, second]) =>
      picture([first, second], "Longest repeat", 3.2, (band) => {
        const upper = stripe(band, 0, 0.7);
        const lower = stripe(band, second.start < first.end ? 0.9 : 0, 0.7);
        const from = middleOf(band, first);
        const to = middleOf(band, second);
        const y = lower.top + lower.height;
        drawBar(upper, first);
        drawBar(lower, second);
        band.shapes.push({ shape: "path", points: [from, upper.top + upper.height, from, y], ...LINK });
        band.shapes.push({ shape: "arc", from, to, y, rise: y - band.top - band.height, ...LINK });
      }),
  },
);

export const common = define(ask("common", "longestCommon", otherOf), {
  title: "Longest common substring",
  definition: "A common substring occurs both in this text and in another.",
  inputs: <OtherGrammar />,
  none: "The texts have no letter in common.",
  say: ({ here, there, otherLength }) => (
    <>
      <Headline value={here.end - here.start} noun="letter" />
      <Letters text={here.letters} />
      <p>
        Here it is at <Place span={here} />. In the other text, of length <Digits value={otherLength} />, it starts at
        position <Digits value={there.start + base.value} />.
      </p>
    </>
  ),
  draw: ({ here, there, otherLength: end }) =>
    picture([here], "Longest common substring", 4.4, (band) => {
      const { axis, shapes } = band;
      const whole = { start: 0n, end };
      // The other text has a scale of its own, and nothing in it can be selected.
      const otherAxis = new Axis({ origin: 0n, offset: 0, across: Number(end) }, whole, axis.width);
      const upper = stripe(band, 0, 0.7);
      const lower = { ...stripe(band, 2.6, 0.7), axis: otherAxis, regions: [] };
      drawBar(upper, here);
      drawBar(lower, whole, there);
      const points = bend(middleOf(upper, here), upper.top + upper.height, middleOf(lower, there), lower.top);
      shapes.push({ shape: "path", points, ...LINK });
      drawNote(stripe(band, 3.5, 1), `The whole other text, of length ${brief(end)}`);
    }),
});
