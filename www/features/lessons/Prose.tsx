import { spelled } from "../../lib/fractions.ts";
import { grouped } from "../../lib/numbers.ts";
import { spanText } from "../../model/positions.ts";
import { Cells } from "../../ui/Cells.tsx";
import { Positions } from "../../ui/Num.tsx";
import type { Measured } from "./calls.ts";
import { readPositions } from "./lesson.ts";

/** The letters that are quoted of a learner's text. */
const QUOTED = 40;

type Value = Measured["value"];

function Quoted({ value }: { value: Value }) {
  if (typeof value !== "string") return spelled(value, grouped);
  const letters = [...value];
  return <Cells text={letters.length > QUOTED ? `${letters.slice(0, QUOTED).join("")}…` : value} />;
}

/** "positions 2–5", or for a list "positions 2–5, 9–12 and 15–18". */
function Places({ written }: { written: string }) {
  const [first, ...others] = written.split(", ").map(readPositions);
  return (
    <>
      <Positions span={first} />
      {others.map((span, at) => `${at === others.length - 1 ? " and" : ","} ${spanText(span)}`)}
    </>
  );
}

/** No line ends beside an operator. */
const withWholeFormulas = (text: string) => text.replace(/ ([×−+=]) /g, "\u00a0$1\u00a0");

/** A lesson's text: `code`, **a control**, *a new term*, {4-8} or {4-8, 9-12} for positions, and {value}. */
export function Prose({ text, value = "" }: { text: string; value?: Value }) {
  return text.split(/(`[^`]+`|\*\*[^*]+\*\*|\*[^*]+\*|\{value\}|\{\d[^{}]*-[^{}]+\})/).map((part, at) => {
    const inner = part.slice(1, -1);
    if (at % 2 === 0) return withWholeFormulas(part);
    if (part[0] === "`") return <code key={at}>{inner}</code>;
    if (part[1] === "*") return <strong key={at}>{inner.slice(1, -1)}</strong>;
    if (part[0] === "*") return <em key={at}>{inner}</em>;
    return inner === "value" ? <Quoted key={at} value={value} /> : <Places key={at} written={inner} />;
  });
}
