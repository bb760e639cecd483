// For each column, the recurrence that its terms suggest.

import { useMemo } from "preact/hooks";
import { counted } from "../../lib/numbers.ts";
import { options } from "../../model/state.ts";
import { isCancelled, shownSeries, unfinished } from "./filling.ts";
import { findRecurrence, formula } from "./recurrence.ts";
import { type Series, type Sizes, termsOf } from "./series.ts";

function Conjecture({ terms, first }: { terms: bigint[]; first: number }) {
  // The terms are a new array on each render.
  const found = useMemo(() => findRecurrence(terms), [terms.join()]);
  if (!found) return <span class="hint">No short recurrence fits these {counted(terms.length, "term")}.</span>;
  return (
    <span>
      Conjecture: <span class="formula">{formula(found)}</span>{" "}
      <span class="hint checked">
        (holds for k = {first + found.from} to {first + terms.length - 1})
      </span>
    </span>
  );
}

function Finding({ series, first }: { series: Series; first: number }) {
  const { column, cells, failure } = series;
  const terms = termsOf(series);
  const isFilling = !isCancelled.value && unfinished.value.some((other) => other.column === column);
  return (
    <li data-column={column.name}>
      <strong>{column.title}.</strong> {isFilling && <span class="hint">Counting…</span>}
      {!isFilling && !terms && <span class="hint">These are fractions, so no recurrence is sought.</span>}
      {!isFilling && terms && terms.length > 0 && <Conjecture terms={terms} first={first} />}
      {failure && (
        <p class="problem" role="alert">
          It stops at k = {first + cells.length}: {failure}
        </p>
      )}
    </li>
  );
}

export function Findings({ sizes }: { sizes: Sizes }) {
  return (
    <ul class="growth-findings" aria-label="Recurrences">
      {shownSeries.value.map((series) => (
        <Finding key={series.column.id} series={series} first={sizes.first} />
      ))}
      {options.value.growthPerLetter && <li class="hint">a(k) is the count itself, not per letter.</li>}
    </ul>
  );
}
