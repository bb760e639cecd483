import { download } from "../../lib/download.ts";
import { counted } from "../../lib/numbers.ts";
import { notify } from "../../model/notice.ts";
import { describing, familyFacts, generating } from "../../model/origin.ts";
import { options, setOptions } from "../../model/state.ts";
import { IntegerField, Switch } from "../../ui/fields.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import type { Column } from "./columns.ts";
import { Findings } from "./Findings.tsx";
import {
  chosenColumns,
  columns,
  filling,
  isCancelled,
  listing,
  listingColumns,
  setCancelled,
  shownSeries,
  sizes,
  unfinished,
} from "./filling.ts";
import { GrowthPlot } from "./Plot.tsx";
import { missingCounts, type Sizes, toCsv } from "./series.ts";
import { Table } from "./Table.tsx";
import "./growth.css";

function choose(column: Column, isChosen: boolean): void {
  const chosen = columns.peek().filter((other) => (other === column ? isChosen : chosenColumns.peek().includes(other)));
  setOptions({ growthColumns: chosen.map(({ name }) => name).join() });
  setCancelled(false);
}

function ColumnChoices() {
  return (
    <div class="growth-choices">
      {columns.value.map((column) => (
        <label key={column.id}>
          <input
            type="checkbox"
            checked={chosenColumns.value.includes(column)}
            onChange={(event) => choose(column, event.currentTarget.checked)}
          />
          <strong>{column.title}</strong> <span class="hint">{column.definition}</span>
        </label>
      ))}
    </div>
  );
}

function Progress({ sizes: { first, last } }: { sizes: Sizes }) {
  if (unfinished.value.length === 0) return null;
  const all = shownSeries.value;
  const filled = all.reduce((sum, { cells }) => sum + cells.length, 0);
  return (
    <p class="progress">
      <progress aria-label="Counts found" value={filled / (all.length * (last - first + 1))} />
      <button type="button" onClick={() => setCancelled(!isCancelled.value)}>
        {isCancelled.value ? "Go on" : "Cancel"}
      </button>
    </p>
  );
}

function save(sizes: Sizes): void {
  const all = shownSeries.peek();
  const blanks = missingCounts(all, sizes);
  const name = blanks > 0 ? "growth-partial.csv" : "growth.csv";
  download(name, toCsv(all, sizes, options.peek().growthPerLetter), "text/csv");
  const caveat = blanks > 0 ? ` It lacks ${counted(blanks, "count")}, and its last column says why.` : "";
  notify(`Saved ${name}.${caveat}`);
}

function Controls({ sizes, sizeLabel }: { sizes: Sizes; sizeLabel: string }) {
  const wanted = options.value.growthUpTo;
  return (
    <div class="row">
      <Menu label="Counts">{() => <ColumnChoices />}</Menu>
      <Switch option="growthPerLetter" label="Per letter" title="Divide each count by the word's length" />
      <IntegerField
        label={`${sizeLabel} up to`}
        least={1n}
        value={BigInt(sizes.last)}
        onChange={(growthUpTo) => setOptions({ growthUpTo })}
      />
      {wanted > sizes.last && <span class="hint">at most {sizes.last}</span>}
      <button type="button" onClick={() => save(sizes)}>
        Save the table
      </button>
      <Progress sizes={sizes} />
    </div>
  );
}

export function GrowthPanel() {
  useActive(listingColumns);
  useActive(filling);
  if (columns.value.length === 0) return <Status task={listing} />;
  if (!familyFacts.value || !sizes.value) return <Status task={describing} />;
  const shared = { sizes: sizes.value, sizeLabel: familyFacts.value.generator.sizeLabel };
  return (
    <div class="growth">
      <Controls {...shared} />
      <Status task={generating} />
      <GrowthPlot />
      <Findings sizes={sizes.value} />
      <Table {...shared} />
    </div>
  );
}
