import { copyText } from "../../lib/clipboard.ts";
import { wholeOf } from "../../lib/fractions.ts";
import { counted, grouped } from "../../lib/numbers.ts";
import { notify } from "../../model/notice.ts";
import { origin } from "../../model/origin.ts";
import { options } from "../../model/state.ts";
import { pick, shownSeries, unfinished } from "./filling.ts";
import { type Cell, decimal, isDivided, type Series, type Sizes, shownValue, termsOf } from "./series.ts";

function cellText(cell: Cell | undefined, divided: boolean): string {
  if (cell === undefined) return "";
  if (cell === null) return "empty";
  const value = shownValue(cell, divided);
  const whole = wholeOf(value);
  return divided || whole === undefined ? decimal(value) : grouped(whole);
}

async function copy(terms: bigint[], first: number, isUnfinished: boolean): Promise<void> {
  const isCopied = await copyText(terms.join(", "));
  const rest = isUnfinished ? " The later ones are not counted yet." : "";
  if (isCopied) notify(`Copied ${counted(terms.length, "term")}, from k = ${first}.${rest}`);
  else notify("The browser did not allow copying. Save the table instead.", true);
}

/** OEIS takes only integers. */
function Copy({ series, first }: { series: Series; first: number }) {
  const terms = termsOf(series);
  if (!terms?.length) return null;
  const isUnfinished = unfinished.value.some(({ column }) => column === series.column);
  const label = `Copy for OEIS: ${series.column.title}`;
  return (
    <button type="button" class="link" aria-label={label} onClick={() => copy(terms, first, isUnfinished)}>
      Copy for OEIS
    </button>
  );
}

export function Table({ sizes: { first, last }, sizeLabel }: { sizes: Sizes; sizeLabel: string }) {
  const all = shownSeries.value.map((series) => ({
    ...series,
    divided: isDivided(series.column, options.value.growthPerLetter),
  }));
  const row = (size: number) => (
    <tr key={size} aria-current={BigInt(size) === origin.value?.size} onClick={() => pick(size)}>
      <th scope="row">
        <button type="button" class="link" aria-label={`Load the word for ${sizeLabel} = ${size}`}>
          {size}
        </button>
      </th>
      {all.map(({ column, cells, divided }) => (
        <td key={column.id}>{cellText(cells[size - first], divided)}</td>
      ))}
    </tr>
  );
  return (
    <div class="growth-table">
      <table aria-label="Counts by size">
        <thead>
          <tr>
            <th scope="col">{sizeLabel}</th>
            {all.map((series) => (
              <th key={series.column.id} scope="col" title={series.column.definition}>
                {series.column.title}
                {series.divided ? <span class="hint">per letter</span> : <Copy series={series} first={first} />}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{Array.from({ length: last - first + 1 }, (_, at) => row(first + at))}</tbody>
      </table>
    </div>
  );
}
