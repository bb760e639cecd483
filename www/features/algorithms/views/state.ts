// What the views have in common: when they ask, what they remember, and how they draw.

import { computed, signal, untracked } from "@preact/signals";
import type { NodeFacts } from "../../../../pkg/slp_playground.js";
import type { Answer, Call } from "../../../engine/calls.ts";
import type { Query } from "../../../engine/query.ts";
import type { Activity } from "../../../lib/activity.ts";
import { reaction, together } from "../../../lib/activity.ts";
import { toJson } from "../../../lib/json.ts";
import { LONG } from "../../../lib/numbers.ts";
import type { Span } from "../../../lib/selection.ts";
import { grammar, textLength } from "../../../model/grammar.ts";
import { overlays } from "../../../model/picture.ts";
import { options } from "../../../model/state.ts";
import { present } from "../../../model/view.ts";
import type { Overlay } from "../../../scene/overlay.ts";
import { figure, type Row, TALL_ROW } from "../figure.ts";
import { spanAt } from "../spans.ts";

export const VIEWS = {
  families: "Families",
  "ap-table": "AP-table",
  seeds: "Seeds",
  levels: "Recompression",
  "s-table": "S-table",
  balanced: "Balanced test",
  "cross-check": "Cross-check",
};
export type ViewId = keyof typeof VIEWS;

/** None while another tab is chosen. */
export const openView = computed(() => {
  const { centreTab, algorithmView } = options.value;
  if (centreTab !== "algorithms") return undefined;
  return Object.hasOwn(VIEWS, algorithmView) ? (algorithmView as ViewId) : "families";
});

/** A choice that holds until `scope` gives something else: by default, until the grammar changes. */
export function choice<T>(scope: () => unknown = () => grammar.value): { value: T | undefined } {
  const made = signal<{ scope: unknown; value: T | undefined } | undefined>(undefined);
  return {
    get value() {
      return made.value?.scope === scope() ? made.value?.value : undefined;
    },
    set value(value) {
      made.value = { scope: untracked(scope), value };
    },
  };
}

/** The answer, unless it is to an earlier question. */
export function fresh<Name extends Call>(query: Query<Name>): Answer<Name> | undefined {
  return query.isCurrent.value ? query.answer.value : undefined;
}

export const ruleCount = computed(() => grammar.value?.size ?? 1);

/** How many rules a table or a menu shows at once. */
export const PAGE = 40;

export const pageFrom = (start = 0) => ({ start, end: Math.min(start + PAGE, ruleCount.value) });

/** Rows under the text. */
export const ROWS = 4;

export interface Drawing {
  title: string;
  rows: Row[];
  spans?: Overlay["spans"];
  /** A node to ring, with its boundary. */
  node?: { rule: number; boundary: bigint | null } & Span;
  /** What to bring into view. */
  focus: Span;
}

export function nodeOf({ rule, start, boundary }: NodeFacts): NonNullable<Drawing["node"]> {
  return { rule: rule.rule, boundary, ...spanAt(start, rule.length) };
}

/** Draws while a view is open, and moves to each new focus. */
export function draw(view: ViewId, provide: () => Drawing | undefined): Activity {
  const drawing = computed(() => (openView.value === view ? provide() : undefined));
  const overlay = overlays.offer(() => {
    if (openView.value !== view) return undefined;
    const { title = "", rows = [], spans, node } = drawing.value ?? {};
    return {
      alone: true,
      spans,
      nodes: node && [{ ...node, paint: "ink" }],
      boundaries: node?.boundary ? [{ at: node.boundary, paint: "ink" }] : [],
      // The numbers of a huge text make labels too long to stand beside their pieces.
      lane: figure(title, rows, ROWS, textLength.value >= LONG ? TALL_ROW : undefined),
    };
  });
  const place = computed(() => drawing.value && toJson(drawing.value.focus));
  const focusing = reaction(() => {
    if (place.value) untracked(() => drawing.value && present(drawing.value.focus));
  });
  return together(overlay, focusing);
}
