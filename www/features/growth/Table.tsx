import { grouped } from "../../lib/numbers.ts";
import { origin } from "../../model/origin.ts";
import { options } from "../../model/state.ts";
import { pick, type Sizes, shownSeries } from "./filling.ts";
import { type Cell, decimal, isDivided, isWhole, shownValue } from "./series.ts";

function cellText(cell: Cell | undefined, divided: boolean): string {
  if (cell === undefined) return "";
  if (cell === null) return "empty";
  const value = shownValue(cell, divided);
  return !divided && isWhole(value) ? grouped(value.top / value.bottom) : decimal(value);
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
            {all.map(({ column, divided }) => (
              <th key={column.id} scope="col" title={column.definition}>
                {column.title}
                {divided && " per letter"}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{Array.from({ length: last - first + 1 }, (_, at) => row(first + at))}</tbody>
      </table>
    </div>
  );
}
