// The longest common extension, in any of the four pairs of directions.
import type { Direction } from "../../../pkg/slp_playground.js";
import { brief } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { options, setOptions } from "../../model/state.ts";
import { drawBar, PAINT, picture, stripe } from "../../scene/answers.ts";
import type { Band } from "../../scene/band.ts";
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

/** A bar with an arrowhead, and a cross on the letter that stops it. */
function drawReader(row: Band, direction: Direction, common: Span, next: Span | null): void {
  const { axis, top, height, shapes } = row;
  const y = top + height / 2;
  const sign = direction === "right" ? 1 : -1;
  const tip = axis.x(direction === "right" ? common.end : common.start);
  if (common.start < common.end) {
    const neck = tip - sign * Math.min(height, axis.x(common.end) - axis.x(common.start));
    drawBar({ ...row, top: y - 0.2 * height, height: 0.4 * height }, common);
    shapes.push({
      shape: "path",
      points: [neck, top, tip + sign * 3, y, neck, top + height],
      closed: true,
      fill: PAINT,
    });
  }
  if (!next) return;
  const x = tip + sign * Math.max(axis.scale / 2, 0.7 * height);
  shapes.push({ shape: "text", text: "×", x, y, size: 1.2 * height, fill: "error", align: "center", bold: true });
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
    draw: ({ length, sides }) =>
      picture(
        sides.map(({ common }) => common),
        `Extension ${brief(length)}`,
        2.4,
        (band) => {
          for (const [at, { direction, common, next }] of sides.entries()) {
            drawReader(stripe(band, 1.3 * at, 1.1), direction, common, next);
          }
        },
      ),
  },
);
