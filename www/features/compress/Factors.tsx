// The first factors of LZ77 or phrases of LZ78, with the place that the last is copied from.
import type { LzFactor } from "../../../pkg/slp_playground.js";
import { counted } from "../../lib/numbers.ts";
import { base } from "../../model/positions.ts";
import { Cells } from "../../ui/Cells.tsx";

interface Props {
  method: "lz77" | "lz78";
  letters: string[];
  factors: LzFactor[];
  done: number;
}

const WORDS = {
  lz78: {
    noun: "phrase",
    rule: "LZ78 cuts the text into phrases: the longest earlier phrase that fits, and one more letter.",
  },
  lz77: {
    noun: "factor",
    rule: "LZ77 cuts the text into factors: the longest stretch that also starts earlier, or else one new letter.",
  },
};

function Reason({ method, letters, factors, done }: Props) {
  const { start, length, copied, source } = factors[done - 1];
  if (source === null)
    return method === "lz77" ? "this letter is new." : "no earlier phrase fits, so it is one letter.";
  if (method === "lz77") {
    const overlap = source + copied > start ? " The copy overlaps its source." : "";
    return `a copy of ${counted(copied, "letter")} from position ${BigInt(source) + base.value}, underlined.${overlap}`;
  }
  const earlier = `phrase ${factors.findIndex((it) => it.start === source) + 1}, underlined,`;
  if (length === copied) return `${earlier} and there the text ends.`;
  return (
    <>
      {earlier} and the letter <Cells text={letters[start + copied]} />.
    </>
  );
}

export function Factors(props: Props) {
  const { method, letters, factors, done } = props;
  const { noun, rule } = WORDS[method];
  const current: LzFactor | undefined = factors[done - 1];
  const isSource = (at: number) =>
    current?.source != null && at >= current.source && at < current.source + current.copied;
  const symbols = (start: number, end?: number) =>
    letters.slice(start, end).map((letter, at) => (
      <span key={at} class={isSource(start + at) ? "symbol copied" : "symbol"}>
        <Cells text={letter} />
      </span>
    ));
  return (
    <>
      <p role="status">
        {current ? (
          <>
            <span class="capital">{noun}</span> {done}: <Reason {...props} />
          </>
        ) : (
          rule
        )}
        {done === factors.length && ` That makes ${counted(done, noun)}.`}
      </p>
      <p class="sequence">
        {factors.slice(0, done).map((factor) => {
          const Box = factor === current ? "mark" : "span";
          return (
            <Box key={factor.start} class="factor">
              {symbols(factor.start, factor.start + factor.length)}
            </Box>
          );
        })}
        {symbols(current ? current.start + current.length : 0)}
      </p>
    </>
  );
}
