// The longest common extension, in any of the four pairs of directions.
import type { Answer } from "../../engine/calls.ts";
import { brief } from "../../lib/numbers.ts";
import { options, setOptions } from "../../model/state.ts";
import { picture } from "../../scene/answers.ts";
import type { Piece, Row } from "../../scene/pieces/lane.ts";
import { Headline, Place } from "../../ui/answers.tsx";
import { Cells } from "../../ui/Cells.tsx";
import { ask, define } from "../../ui/question.tsx";
import { SpanField } from "./inputs.tsx";

const SIDES = ["First", "Second"] as const;

function Reader({ side }: { side: (typeof SIDES)[number] }) {
  const at = options.value[`extend${side}`];
  const isLeft = options.value[`extend${side}Left`];
  return (
    <div class="row reader">
      <SpanField
        label={`${side} from`}
        span={{ start: at, end: at + 1n }}
        onChange={({ start }) => setOptions({ [`extend${side}`]: start })}
      />
      <select
        aria-label={`${side} direction`}
        value={isLeft ? "left" : "right"}
        onChange={(event) => setOptions({ [`extend${side}Left`]: event.currentTarget.value === "left" })}
      >
        <option value="right">rightwards</option>
        <option value="left">leftwards</option>
      </select>
    </div>
  );
}

/** An arrow along what one side reads, and a cross on the letter that stops it. */
function rowOf({ direction, common, next }: Answer<"commonExtension">["sides"][number]): Row {
  const pieces: Piece[] = [{ look: direction, start: common.start, end: common.end }];
  if (next) pieces.push({ look: "cross", start: next.start, end: next.end, paint: "error" });
  return { pieces };
}

export const extension = define(
  ask("extension", "commonExtension", (options) =>
    SIDES.map((side) => ({ at: options[`extend${side}`], direction: options[`extend${side}Left`] ? "left" : "right" })),
  ),
  {
    title: "Longest common extension",
    definition:
      "An extension is the number of letters for which the text reads alike from two positions, each in its own direction.",
    inputs: SIDES.map((side) => <Reader key={side} side={side} />),
    say: ({ length, sides }) => (
      <>
        <Headline value={length} noun="letter">
          alike
        </Headline>
        {sides.map(({ common, next }, at) => (
          <p key={at}>
            The {SIDES[at].toLowerCase()}{" "}
            {length > 0n && (
              <>
                reads <Place span={common} />, and then{" "}
              </>
            )}
            {next ? (
              <>
                meets <Cells text={next.letters} />
              </>
            ) : (
              "leaves the text"
            )}
            .
          </p>
        ))}
      </>
    ),
    draw: ({ length, sides }) => {
      const read = sides.map(({ common }) => common);
      return picture(read, `Extension ${brief(length)}`, sides.map(rowOf));
    },
  },
);
