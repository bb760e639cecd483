// For each column, the recurrence that its terms suggest.

import { useMemo } from "preact/hooks";
import { counted } from "../../lib/numbers.ts";
import { notify } from "../../model/notice.ts";
import { isCancelled, type Sizes, shownSeries, unfinished } from "./filling.ts";
import { findRecurrence, formula } from "./recurrence.ts";
import { type Series, termsOf } from "./series.ts";

async function copy(terms: bigint[], first: number): Promise<void> {
  try {
    await navigator.clipboard.writeText(terms.join(", "));
    notify(`Copied ${counted(terms.length, "term")}, from k = ${first}.`);
  } catch {
    notify("The browser did not allow copying. Save the table instead.", true);
  }
}

function Conjecture({ terms, first }: { terms: bigint[]; first: number }) {
  // The terms are a new array on each render.
  const found = useMemo(() => findRecurrence(terms), [terms.join()]);
  if (!found) return <span class="hint">No short recurrence fits these {counted(terms.length, "term")}.</span>;
  return (
    <span>
      Conjecture: <span class="formula">{formula(found)}</span>.{" "}
      <span class="hint">
        It holds for k = {first + found.from} to {first + terms.length - 1}.
      </span>
    </span>
  );
}

function Finding({ series, first }: { series: Series; first: number }) {
  const { column, cells, failure } = series;
  const terms = termsOf(series);
  const isFilling = !isCancelled.value && unfinished.value.some((other) => other.column === column);
  return (
    <li data-column={column.id}>
      <strong>{column.title}.</strong> {isFilling && <span class="hint">Counting…</span>}
      {!isFilling && !terms && <span class="hint">These are fractions, so no recurrence is sought.</span>}
      {!isFilling && terms && terms.length > 0 && (
        <>
          <Conjecture terms={terms} first={first} />{" "}
          <button
            type="button"
            class="link"
            aria-label={`Copy for OEIS: ${column.title}`}
            onClick={() => copy(terms, first)}
          >
            Copy for OEIS
          </button>
        </>
      )}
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
    </ul>
  );
}
