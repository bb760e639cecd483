import type { Answer } from "../../engine/calls.ts";
import { counted } from "../../lib/numbers.ts";
import { PAINT, picture } from "../../scene/answers.ts";
import type { Overlay } from "../../scene/overlay.ts";
import { Place } from "../../ui/answers.tsx";
import { Digits, Positions } from "../../ui/Num.tsx";
import { OtherGrammar, otherOf } from "../../ui/OtherGrammar.tsx";
import { ask, define } from "../../ui/question.tsx";
import { Aligned } from "./Aligned.tsx";
import { Paths } from "./Paths.tsx";
import { COMPARE } from "./question.ts";
import "./compare.css";

type Comparison = Answer<"compareTexts">;
type Difference = Extract<Comparison, { isEqual: false }>;

function Where({ at, here, there }: Difference) {
  const span = { start: at, end: at + 1n };
  if (here.rest === "") {
    return (
      <p>
        This text is a prefix of the other, which goes on at <Positions span={span} />.
      </p>
    );
  }
  return (
    <p>
      {there.rest === "" ? "The other text is a prefix of this one, which goes on at" : "The first difference is at"}{" "}
      <Place span={span} />.
    </p>
  );
}

function Lengths({ here, there }: Difference) {
  if (here.length === there.length) return <p class="hint">Each has {counted(here.length, "letter")}.</p>;
  return (
    <p class="hint">
      Their lengths are <Digits value={here.length} /> here and <Digits value={there.length} /> there.
    </p>
  );
}

function say(found: Comparison) {
  if (found.isEqual) {
    return (
      <>
        <p class="total">
          <strong>The same text</strong>
        </p>
        <p>
          Both derive the same {counted(found.length, "letter")}: this grammar with {counted(found.sizes[0], "rule")} in
          normal form, and the other with <Digits value={found.sizes[1]} />.
        </p>
      </>
    );
  }
  return (
    <>
      <p class="total">
        <strong>Different texts</strong>
      </p>
      <Where {...found} />
      <Aligned here={found.here} there={found.there} />
      <Paths here={found.here} there={found.there} />
      <Lengths {...found} />
    </>
  );
}

/** A bar over what the texts share from their start, and the letter that differs. */
function draw(found: Comparison): Overlay {
  const shared = { start: 0n, end: found.isEqual ? found.length : found.at };
  const row = shared.end > 0n ? { pieces: [shared] } : { label: "The first letters differ." };
  const overlay = picture([], "Prefix that both texts share", [row]);
  if (found.isEqual || found.here.rest === "") return overlay;
  const lowest = found.here.path.slice(-1).map((node) => ({ ...node, paint: PAINT }) as const);
  return { ...overlay, spans: [{ start: found.at, end: found.at + 1n, paint: "error" }], nodes: lowest };
}

export const comparison = define(
  ask(COMPARE.id, "compareTexts", (options) => {
    const source = otherOf(options);
    return source === null ? null : { source, normal: options.normalForm };
  }),
  { ...COMPARE, inputs: <OtherGrammar />, say, draw },
);
