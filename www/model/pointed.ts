// What is selected and what is hovered, described and lit in the picture.

import { computed, type ReadonlySignal } from "@preact/signals";
import { Query } from "../engine/query.ts";
import { kindOf } from "../kinds/index.ts";
import { together } from "../lib/activity.ts";
import { toJson } from "../lib/json.ts";
import type { Selection } from "../lib/selection.ts";
import type { Overlay } from "../scene/overlay.ts";
import type { Description } from "./calls/selection.ts";
import { grammar } from "./grammar.ts";
import { overlays } from "./picture.ts";
import { sessions } from "./sessions.ts";
import { hover, options, selection } from "./state.ts";

function follow(wanted: ReadonlySignal<Selection | null>) {
  // A restored selection may come before its grammar, or not belong to it.
  const target = computed(() => {
    const it = wanted.value;
    const { length = 0n, size = 0 } = grammar.value ?? {};
    return it && it.end <= length && (it.type !== "node" || it.rule < size) ? it : null;
  });
  const query = new Query(
    sessions.reader,
    "describe",
    () => target.value,
    () => null,
  );
  const description = computed(() => (target.value && query.isCurrent.value ? query.answer.value : undefined));
  return { target, description, query };
}

export const selected = follow(selection);
export const hovered = follow(hover);

function light(
  target: Selection | null,
  description: Description | undefined,
  isSelected: boolean,
): Overlay | undefined {
  if (!target) return undefined;
  const overlay: Overlay = { spans: [{ start: target.start, end: target.end, paint: isSelected ? "lit" : "edge" }] };
  if (target.type === "node") overlay.rules = [{ rule: target.rule, paint: "lit" }];
  if (!description) return overlay;
  const { node } = description;
  const isWholeNode = node?.rule.within === null && node.rule.length === target.end - target.start;
  if (target.type === "range" && !(isSelected && isWholeNode)) return overlay;
  const paint = target.type === "result" ? kindOf(target.kind).look.paint : "ink";
  if (node) {
    const span = { start: node.start, end: node.start + node.rule.length };
    overlay.nodes = [{ rule: node.rule.rule, ...span, paint, hasPath: target.type === "range" }];
  }
  // A line that parts no two children in the drawn tree would be taken for the result's middle.
  const isSplitInTree = description.isPair || options.value.normalForm;
  if (isSelected && target.type === "result" && isSplitInTree && node?.boundary)
    overlay.boundaries = [{ at: node.boundary, paint }];
  return overlay;
}

const hoversOther = computed(() => toJson(hovered.target.value) !== toJson(selected.target.value));

export const describingPointed = together(
  selected.query,
  hovered.query,
  overlays.offer(() => light(hoversOther.value ? hovered.target.value : null, hovered.description.value, false)),
  overlays.offer(() => light(selected.target.value, selected.description.value, true)),
);

export function pointAt(target: Selection | null): void {
  if (toJson(target) !== toJson(hover.peek())) hover.value = target;
}
