// A layered drawing after Sugiyama, Tagawa and Toda that fits a given width: rules go into rows,
// an edge gets a slot in each row that it passes, and sweeps move every slot towards its neighbours.
// Edges to one rule share their slots, so a much-used rule costs one line and not one for each use.

export interface Item {
  width: number;
  /** Later items, each with where its edge leaves this one, from the middle. */
  edges: { to: Item; port: number }[];
}

export interface Slot {
  row: number;
  /** Of its middle. */
  x: number;
  width: number;
  /** Whether only edges pass here. */
  isPassage: boolean;
  /** Where each neighbour would have it, relative to the neighbour. */
  pulls: { slot: Slot; offset: number }[];
}

export interface Layout {
  slots: Map<Item, Slot>;
  /** An edge's slots, from under its parent down to its child. */
  route: (from: Item, to: Item) => Slot[];
  /** For each row, how far the edges under it go sideways in all. */
  travel: number[];
}

const SWEEPS = 24;
/** A crossing is as bad as a detour of this many gaps. */
const CROSSING = 12;
/** The share of a row that is kept for passages. */
const SPARE = 0.12;

function assignRows(items: Item[], room: number, gap: number): Map<Item, number> {
  const rows = new Map<Item, number>();
  const used = [] as number[];
  const fits = (item: Item, row: number) => !used[row] || used[row] + item.width <= room;
  const put = (item: Item, row: number) => {
    rows.set(item, row);
    used[row] = (used[row] ?? 0) + item.width + gap;
  };
  const highest = new Map<Item, number>();
  for (const item of items) {
    let row = highest.get(item) ?? 0;
    while (!fits(item, row)) row++;
    put(item, row);
    for (const { to } of item.edges) highest.set(to, Math.max(highest.get(to) ?? 0, row + 1));
  }
  // A rule with no parent in the picture sinks to its children.
  for (const item of items.filter((it) => !highest.has(it) && it.edges.length > 0)) {
    used[rows.get(item) as number] -= item.width + gap;
    let row = Math.min(...item.edges.map(({ to }) => rows.get(to) as number)) - 1;
    while (row > (rows.get(item) as number) && !fits(item, row)) row--;
    put(item, row);
  }
  const filled = [...new Set(rows.values())].sort((a, b) => a - b);
  return new Map([...rows].map(([item, row]) => [item, filled.indexOf(row)]));
}

/** Moves a row's slots as near to where they are wanted as they can be side by side, by pooling those that collide. */
function settle(row: Slot[], wanted: (slot: Slot) => number, width: number): void {
  const pools: { slots: Slot[]; width: number; weight: number; left: number }[] = [];
  const order = row.map((slot) => ({ slot, x: wanted(slot) })).sort((a, b) => a.x - b.x);
  const confined = (pool: (typeof pools)[number]) => Math.max(0, Math.min(pool.left, width - pool.width));
  for (const { slot, x } of order) {
    let pool = { slots: [slot], width: slot.width, weight: slot.isPassage ? 3 : 1, left: x - slot.width / 2 };
    for (let last = pools.at(-1); last && confined(last) + last.width > confined(pool); last = pools.at(-1)) {
      pools.pop();
      const weight = last.weight + pool.weight;
      const left = (last.left * last.weight + (pool.left - last.width) * pool.weight) / weight;
      pool = { slots: [...last.slots, ...pool.slots], width: last.width + pool.width, weight, left };
    }
    pools.push(pool);
  }
  for (const pool of pools) {
    let left = confined(pool);
    for (const slot of pool.slots) {
      slot.x = left + slot.width / 2;
      left += slot.width;
    }
  }
}

/** Where each edge from a row to the next starts and ends. */
function leaving(row: Slot[]): [number, number][] {
  return row.flatMap((upper) =>
    upper.pulls.flatMap<[number, number]>(({ slot, offset }) =>
      slot.row > upper.row ? [[upper.x - offset, slot.x]] : [],
    ),
  );
}

/** How far the edges under a row go sideways, and `crossing` for each two that cross. */
function tangle(row: Slot[], crossing: number): number {
  const edges = leaving(row);
  let cost = 0;
  for (const [from, to] of edges) {
    cost += Math.abs(to - from);
    for (const other of edges) if (from < other[0] && to > other[1]) cost += crossing;
  }
  return cost;
}

/** In a row that is too full, the passages give way. */
function narrowPassages(row: Slot[], width: number, gap: number): void {
  const passages = row.filter((slot) => slot.isPassage);
  const excess = row.reduce((sum, slot) => sum + slot.width, -width);
  if (excess > 0) for (const slot of passages) slot.width = Math.max(0, gap - excess / passages.length);
}

/** The neighbours that a slot follows in a sweep. Even sweeps go down, and odd ones up. */
function pullsIn(sweep: number, slot: Slot): Slot["pulls"] {
  const isDownwards = sweep % 2 === 0;
  const behind = slot.pulls.filter((pull) => pull.slot.row === slot.row + (isDownwards ? -1 : 1));
  // A long edge is kept straight.
  const straight = behind.filter((pull) => slot.isPassage && pull.slot.isPassage);
  if (straight.length > 0) return straight;
  return isDownwards && sweep < SWEEPS / 2 ? behind : slot.pulls;
}

/** Sweeps down and up the rows, and keeps the least tangled outcome. */
function untangle(rows: Slot[][], width: number, gap: number): void {
  const all = rows.flat();
  let best = { cost: Infinity, xs: [] as number[] };
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const wanted = (slot: Slot) => {
      const pulls = pullsIn(sweep, slot);
      if (pulls.length === 0) return slot.x;
      return pulls.reduce((sum, pull) => sum + pull.slot.x + pull.offset, 0) / pulls.length;
    };
    for (const row of sweep % 2 === 0 ? rows : rows.toReversed()) settle(row, wanted, width);
    const cost = rows.reduce((sum, row) => sum + tangle(row, CROSSING * gap), 0);
    if (cost < best.cost) best = { cost, xs: all.map(({ x }) => x) };
  }
  for (const [at, slot] of all.entries()) slot.x = best.xs[at];
}

function centre(slots: Slot[], width: number): void {
  const left = Math.min(...slots.map((slot) => slot.x - slot.width / 2));
  const right = Math.max(...slots.map((slot) => slot.x + slot.width / 2));
  for (const slot of slots) slot.x += (width - left - right) / 2;
}

/** `items` has parents before their children. */
export function layOut(items: Item[], width: number, gap: number): Layout {
  const rows: Slot[][] = [];
  const add = (row: number, slotWidth: number, isPassage: boolean): Slot => {
    const slot = { row, x: width / 2, width: slotWidth, isPassage, pulls: [] };
    rows[row] ??= [];
    rows[row].push(slot);
    return slot;
  };
  const join = (upper: Slot, lower: Slot, port: number) => {
    upper.pulls.push({ slot: lower, offset: -port });
    lower.pulls.push({ slot: upper, offset: port });
  };
  const assigned = assignRows(items, width * (1 - SPARE), gap);
  const slots = new Map([...assigned].map(([item, row]) => [item, add(row, item.width + gap, false)]));
  // For each item, its own slot and then the passages above it.
  const trunks = new Map([...slots].map(([item, slot]) => [item, [slot]]));
  const route = (from: Item, to: Item): Slot[] => {
    const trunk = trunks.get(to) as Slot[];
    const length = trunk[0].row - (assigned.get(from) as number);
    while (trunk.length < length) {
      trunk.push(add(trunk[0].row - trunk.length, gap, true));
      join(trunk[trunk.length - 1], trunk[trunk.length - 2], 0);
    }
    return trunk.slice(0, length).reverse();
  };
  for (const [item, slot] of slots) for (const { to, port } of item.edges) join(slot, route(item, to)[0], port);
  for (const row of rows) narrowPassages(row, width, gap);

  untangle(rows, width, gap);
  centre(rows.flat(), width);
  return { slots, route, travel: rows.map((row) => tangle(row, 0)) };
}
