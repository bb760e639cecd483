// Fills the chosen columns, a batch of cells at a time, on a worker of their own.

import { computed, signal, untracked } from "@preact/signals";
import { Session } from "../../engine/session.ts";
import { Task } from "../../engine/task.ts";
import { reaction } from "../../lib/activity.ts";
import { least, most } from "../../lib/numbers.ts";
import { host } from "../../model/host.ts";
import { familyFacts, familyKey, origin, showMember } from "../../model/origin.ts";
import { options, setOptions } from "../../model/state.ts";
import { COLUMNS } from "./columns.ts";
import type { Series } from "./series.ts";

/** Enough terms for most recurrences. */
const USUAL_LAST = 30n;
const MOST_ROWS = 200n;

/** The sizes in the table. */
export interface Sizes {
  first: number;
  last: number;
}

export const sizes = computed<Sizes | undefined>(() => {
  if (!familyFacts.value || !origin.value) return undefined;
  const { generator, largest } = familyFacts.value;
  const shown = origin.value.size <= MOST_ROWS ? origin.value.size : 0n;
  const wanted = options.value.growthUpTo || most(USUAL_LAST, shown);
  return { first: generator.leastSize, last: Number(least(wanted, least(largest, MOST_ROWS))) };
});

const chosenIds = computed(() => options.value.growthColumns);
export const chosenColumns = computed(() => COLUMNS.filter(({ id }) => chosenIds.value.split(",").includes(id)));

/** By column: what is known of one family, and how many milliseconds it took. */
const known = signal({ familyKey: "", columns: new Map<string, Series & { time: number }>() });

const allSeries = computed(() => {
  const columns = known.value.familyKey === familyKey.value ? known.value.columns : undefined;
  return chosenColumns.value.map((column) => columns?.get(column.id) ?? { column, cells: [], time: 0 });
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

/** The columns that still lack cells. The one that has had the least time is next, so a slow one holds up no other for long. */
export const unfinished = computed(() =>
  allSeries.value
    .filter(({ cells, failure }) => cells.length < rowCount.value && !failure)
    .toSorted((a, b) => a.time - b.time),
);

const cancelledFor = signal("");
export const isCancelled = computed(() => cancelledFor.value === familyKey.value);

export function setCancelled(cancelled: boolean): void {
  cancelledFor.value = cancelled ? familyKey.peek() : "";
}

function record(series: Series & { time: number }): void {
  const before = known.peek();
  const columns = new Map(before.familyKey === familyKey.peek() ? before.columns : []);
  known.value = { familyKey: familyKey.peek(), columns: columns.set(series.column.id, series) };
}

const counting = new Task(new Session("growth", host, () => undefined));

async function fillNext(series: Series & { time: number }, { first, last }: Sizes): Promise<void> {
  const family = origin.peek();
  if (!family) return;
  const input = { family, column: series.column.id, first: first + series.cells.length, last };
  await counting.run("growthCells", input, ({ cells, time }) =>
    record({ ...series, cells: [...series.cells, ...cells], time: series.time + time }),
  );
  const failure = counting.failure.peek();
  if (failure) record({ ...series, failure: failure.message });
}

/** Each answer changes what is unfinished, and so asks for the next batch. */
export const filling = reaction(() => {
  const [next] = unfinished.value;
  const wanted = sizes.peek();
  if (!next || !wanted || isCancelled.value) return undefined;
  untracked(() => fillNext(next, wanted));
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
