import type { Excerpt } from "../lib/selection.ts";
import { glyph } from "../lib/symbols.ts";
import { Cells } from "./Cells.tsx";
import "./hairpin.css";

function symbols({ head, omitted, tail }: Excerpt): string[] {
  return [...head, ...(omitted > 0n ? ["…"] : []), ...tail].map((symbol) => glyph(symbol).text);
}

/** A palindrome folded at its gap so that each letter faces its partner. */
export function Hairpin({ pieces: [left, gap, right] }: { pieces: Excerpt[] }) {
  const partners = symbols(right).reverse();
  return (
    <div class="hairpin" aria-hidden="true">
      {symbols(left).map((symbol, at) => (
        <span key={at} class="pair">
          <span>{symbol}</span>
          <span>{partners[at]}</span>
        </span>
      ))}
      <span class="loop">{gap.head && <Cells text={gap} />}</span>
    </div>
  );
}
