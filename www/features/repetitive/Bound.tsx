// How small a grammar can be, and δ ≤ z ≤ n on one scale.
import type { ComponentChildren } from "preact";
import { counted, grouped, quotient } from "../../lib/numbers.ts";
import type { Repetitiveness } from "./calls.ts";

/** "= 2", or "≈ 3.33" if two decimals are not exact. */
export function deltaText({ count, length }: Repetitiveness["delta"]): string {
  const value = quotient(count, length);
  return value.startsWith("≈") ? `≈ ${value.slice(1)}` : `= ${value}`;
}

interface BarProps {
  /** Its length, as a share of the scale. */
  share: number;
  children: ComponentChildren;
  isBound?: boolean;
}

function Bar({ share, children, isBound }: BarProps) {
  return (
    <li>
      {children}
      <span class={isBound ? "bar bound" : "bar"} style={{ width: `${100 * share}%` }} />
    </li>
  );
}

/** Where the bound comes from: the phrases, or the length if that asks for more. */
function Reason({ leastSize, symbols, phrases }: Repetitiveness) {
  const pairs = leastSize - symbols;
  const why = pairs === phrases - 1n ? "at least z − 1 pair rules" : "enough pair rules to double up to the length";
  return (
    <p class="hint">
      Any grammar needs a rule for each different letter, and {why}:{" "}
      <span class="sum">{`${grouped(symbols)} + ${grouped(pairs)}`}</span>.
    </p>
  );
}

export function Bound(found: Repetitiveness) {
  const { delta, phrases, leastSize, size } = found;
  return (
    <>
      <p class="least-size">
        No grammar for this text has fewer than <strong>{counted(leastSize, "rule")}</strong> in normal form; yours has{" "}
        <strong>{grouped(size)}</strong>
        {size === leastSize ? ", so it is a smallest one." : "."}
      </p>
      <ul class="scale" aria-label="δ ≤ z ≤ n, on one scale">
        <Bar share={Number(delta.count) / Number(delta.length) / Number(size)}>
          <strong>δ {deltaText(delta)}</strong> <span class="hint">from the plot</span>
        </Bar>
        <Bar share={Number(phrases) / Number(size)}>
          <strong>≤ z = {grouped(phrases)}</strong>{" "}
          <span class="hint">LZ77 {phrases === 1n ? "phrase" : "phrases"}</span>
        </Bar>
        <Bar share={Number(leastSize) / Number(size)} isBound>
          <strong>≤ {grouped(leastSize)}</strong> <span class="hint">the bound</span>
        </Bar>
        <Bar share={1}>
          <strong>≤ n = {grouped(size)}</strong> <span class="hint">your {size === 1n ? "rule" : "rules"}</span>
        </Bar>
      </ul>
      <Reason {...found} />
      {size > leastSize && <p class="hint">A grammar that meets the bound need not exist.</p>}
    </>
  );
}
