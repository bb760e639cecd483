// Fills the chosen columns, a batch of rows at a time, on a worker of their own.

import { computed, signal, untracked } from "@preact/signals";
import { Session } from "../../engine/session.ts";
import { Task } from "../../engine/task.ts";
import { activity, reaction } from "../../lib/activity.ts";
import { least, most } from "../../lib/numbers.ts";
import { host } from "../../model/host.ts";
import { familyFacts, familyKey, origin, showMember } from "../../model/origin.ts";
import { options, setOptions } from "../../model/state.ts";
import { type Column, columnOf } from "./columns.ts";
import { afterFailure, nextBatch, type Series, type Sizes } from "./series.ts";

/** Enough terms for most recurrences. */
const USUAL_LAST = 30n;
const MOST_ROWS = 200n;

export const sizes = computed<Sizes | undefined>(() => {
  if (!familyFacts.value || !origin.value) return undefined;
  const { generator, largest } = familyFacts.value;
  const shown = origin.value.size <= MOST_ROWS ? origin.value.size : 0n;
  const wanted = options.value.growthUpTo || most(USUAL_LAST, shown);
  return { first: generator.leastSize, last: Number(least(wanted, least(largest, MOST_ROWS))) };
});

const session = new Session("growth", host, () => undefined);

/** One for each measure of the engine, once it has been asked for them. */
export const columns = signal<Column[]>([]);
export const listing = new Task(session);

export const listingColumns = activity(() => {
  if (columns.peek().length === 0) listing.run("measureTable", true, (all) => (columns.value = all.map(columnOf)));
  return () => listing.cancel();
});

const chosenNames = computed(() => options.value.growthColumns);
export const chosenColumns = computed(() =>
  columns.value.filter(({ name }) => chosenNames.value.split(",").includes(name)),
);

/** What is known of one family, by the measure's id. */
const known = signal({ familyKey: "", series: new Map<string, Series>() });

const allSeries = computed<Series[]>(() => {
  const series = known.value.familyKey === familyKey.value ? known.value.series : undefined;
  return chosenColumns.value.map((column) => series?.get(column.id) ?? { column, cells: [] });
});

const rowCount = computed(() => (sizes.value ? sizes.value.last - sizes.value.first + 1 : 0));

/** The chosen columns, cut to the sizes in the table. */
export const shownSeries = computed<Series[]>(() =>
  allSeries.value.map((series) =>
    series.cells.length < rowCount.value
      ? series
      : { column: series.column, cells: series.cells.slice(0, rowCount.value) },
  ),
);

/** The columns that still lack cells. */
export const unfinished = computed(() =>
  allSeries.value.filter(({ cells, failure }) => cells.length < rowCount.value && !failure),
);

const cancelledFor = signal("");
export const isCancelled = computed(() => cancelledFor.value === familyKey.value);

export function setCancelled(cancelled: boolean): void {
  cancelledFor.value = cancelled ? familyKey.peek() : "";
}

function record(changed: Series[]): void {
  const before = known.peek();
  const series = new Map(before.familyKey === familyKey.peek() ? before.series : []);
  for (const one of changed) series.set(one.column.id, one);
  known.value = { familyKey: familyKey.peek(), series };
}

const counting = new Task(session);

async function fillNext(): Promise<void> {
  const family = origin.peek();
  const table = sizes.peek();
  if (!family || !table) return;
  const { batch, from, to } = nextBatch(unfinished.peek(), rowCount.peek());
  const ids = batch.map(({ column }) => column.id);
  const input = { family, ids, first: table.first + from, last: table.first + to - 1 };
  await counting.run("growthRows", input, (rows) =>
    record(batch.map(({ column, cells }, at) => ({ column, cells: [...cells, ...rows.map((row) => row[at])] }))),
  );
  const failure = counting.failure.peek();
  if (failure) record(afterFailure(batch, failure.message));
}

/** Each answer changes what is unfinished, and so asks for the next batch. */
export const filling = reaction(() => {
  if (unfinished.value.length === 0 || isCancelled.value) return undefined;
  untracked(fillNext);
  return () => counting.cancel();
});

/** Loads a member, and keeps the table as long as it is. */
export function pick(size: number): void {
  const shown = origin.peek();
  const table = sizes.peek();
  if (!shown || !table || size < table.first || size > table.last) return;
  setOptions({ growthUpTo: BigInt(table.last) });
  showMember({ ...shown, size: BigInt(size) });
}
