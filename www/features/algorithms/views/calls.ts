import * as wasm from "../../../../pkg/slp_playground.js";
import type { Held } from "../../../engine/held.ts";
import { lend } from "../../../engine/lend.ts";
import type { Program } from "../../../engine/protocol.ts";
import { slpOf } from "../../../engine/sources.ts";
import { least, most } from "../../../lib/numbers.ts";
import type { Span } from "../../../lib/selection.ts";
import { familiesOf } from "../../../model/calls/families.ts";
import { countOf, lengthOf, shifted } from "../spans.ts";

/** Rule numbers, or places in an order of the rules. */
type Page = { start: number; end: number };

const numbers = ({ start, end }: Page) => Array.from({ length: end - start }, (_, at) => start + at);

export function rulesIn({ explorer }: Held, page: Page): wasm.RuleFacts[] {
  return numbers(page).map((rule) => explorer.rule(rule));
}

/** How many results each rule of a page owns, and then the ends of the text, which have no rule. */
export function ownedCounts(held: Held, { lane, page }: { lane: wasm.LaneOptions; page: Page }) {
  return [...rulesIn(held, page), undefined].map((rule) => ({
    rule,
    count: countOf(familiesOf(held, lane, rule?.rule)),
  }));
}

/** The families of a rule or of the text's ends, largest first. */
export function ownedFamilies(held: Held, { lane, rule }: { lane: wasm.LaneOptions; rule?: number }) {
  const { explorer } = held;
  const families = familiesOf(held, lane, rule).sort(
    (a, b) => Number(b.count - a.count) || Number(a.first.unit - b.first.unit),
  );
  if (rule === undefined) return { families, node: undefined };
  const { first, length } = explorer.rule(rule);
  return { families, node: explorer.cover({ start: first, end: first + length }) };
}

export function apTableBlock(held: Held, { patterns, rules }: { patterns: Page; rules: Page }) {
  const cells = wasm.apTableCells(held.slp, patterns, rules);
  return { cells, patterns: rulesIn(held, patterns), rules: rulesIn(held, rules) };
}

/** A rule's seeds on both sides for each engine, or why an engine refuses the grammar. */
export function seedsOf({ slp, explorer }: Held, rule: number) {
  const sides = (engine: wasm.Engine) =>
    (["left", "right"] as const).map((side) => ({ engine, side, ...wasm.doublingSeeds(slp, rule, side, engine) }));
  const facts = explorer.rule(rule);
  if (facts.length === 1n) return { rule: facts, series: [] };
  const exact = sides("recompression");
  try {
    return { rule: facts, series: [...exact, ...sides("ap-table")] };
  } catch (error) {
    const { kind, reason } = error as wasm.SlpError;
    if (kind !== "limit") throw error;
    return { rule: facts, series: exact, refusal: reason };
  }
}

export function sTableBlock({ slp, explorer }: Held, page: Page) {
  const { columns, total } = slp.sTable(page);
  return { total, columns: columns.map((column) => ({ ...column, name: explorer.rule(column.rule).name })) };
}

export function sTableFamilies(
  { slp, explorer }: Held,
  { rule, row, reduction }: { rule: number; row: number; reduction: { root?: bigint; position?: bigint } },
) {
  const { first, length } = explorer.rule(rule);
  // What is not asked for is taken from the cell's first square.
  const [{ roots, firstStarts }] = slp.sTableCell(rule, row);
  const { root = roots.first, position = first + firstStarts.start } = reduction;
  // The engine counts from the start of the rule, and the page shows the rule's first node.
  const inRule = position < first ? undefined : position - first;
  const families = slp.sTableCell(rule, row, { root, position: inRule }).map((family) => ({
    ...family,
    firstStarts: shifted(family.firstStarts, first),
    startsOfRoot: family.startsOfRoot && shifted(family.startsOfRoot, first),
  }));
  return { families, root, position, node: explorer.cover({ start: first, end: first + length }) };
}

/** The balanced test, with the node of each rule. An overlap can cut a rule's first node, and then it has none. */
export function balancedBlocks({ slp, explorer }: Held, rule: number | undefined) {
  const test = slp.balancedTest(rule);
  if (test.verdict === "unbalanced") return { ...test, node: explorer.cover(test.node) };
  const rules = test.rules.map((span) => {
    const node = explorer.cover(span);
    return { ...span, node: node.rule.length === lengthOf(span) ? node : undefined };
  });
  return { ...test, rules };
}

export function balancedSource(_: Held, options: wasm.BalancedOptions): string {
  return lend(wasm.Slp.generateBalanced(options), String);
}

/** The most nodes of the recompressed text that one view asks for. */
const LEVEL_NODES = 1000;

/**
 * The lowest levels that merge something in the span and are known across nearly all of it, from the
 * text up. Nodes come longest first, so a level may lack a few that are too short to see.
 */
export function levelsIn({ slp }: Held, { span, room }: { span: Span; room: number }) {
  const nodes = wasm.recompressionLevels(slp, { ...span, limit: LEVEL_NODES });
  const inside = ({ start, end }: Span) => least(end, span.end) - most(start, span.start);
  const levels = [...new Set(nodes.map(({ level }) => level))].sort((a, b) => a - b);
  const rows = levels.flatMap((level) => {
    const row = nodes.filter((node) => node.level <= level && level < node.until);
    const missing = row.reduce((rest, node) => rest - inside(node), lengthOf(span));
    if (level === 0 || 100n * missing > lengthOf(span)) return [];
    return {
      level,
      nodes: row,
      isWhole: missing === 0n,
      isBlock: row.some((node) => node.level === level && node.block),
    };
  });
  // Above a symbol that fills the span there is nothing more to see.
  const needed = rows.findIndex((row) => row.nodes.length === 1) + 1 || rows.length;
  return { top: levels[levels.length - 1], rows: rows.slice(0, Math.min(needed, room)) };
}

/** What one engine says of each lane, from a fresh start, and how many milliseconds its totals took. */
export async function engineReport(
  _: Held,
  { program, lanes, listed, parts }: { program: Program; lanes: wasm.LaneOptions[]; listed: number; parts: bigint },
) {
  const slp = await slpOf(program.source, program.engine);
  try {
    return lanes.map((lane) => {
      const began = performance.now();
      const totals = wasm.laneTotals(slp, lane);
      const time = performance.now() - began;
      const density = wasm.laneDensity(slp, lane, undefined, least(slp.length, parts));
      return { time, answers: { ...totals, density, first: wasm.laneList(slp, lane, { limit: listed }) } };
    });
  } finally {
    slp.free();
  }
}
