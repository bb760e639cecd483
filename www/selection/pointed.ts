// What is selected and what is hovered, described and lit in the picture.
import { computed, type ReadonlySignal } from "@preact/signals";
import { addOverlay, type Overlay } from "../scene/overlay.ts";
import { grammar } from "../store/grammar.ts";
import { Query } from "../store/query.ts";
import { toJson } from "../store/snapshot.ts";
import { hover, type Selection, selection } from "../store/state.ts";
import { sessions } from "../worker/session.ts";
import type { Description } from "./calls.ts";

function follow(wanted: ReadonlySignal<Selection | null>) {
  // A restored selection may come before its grammar, or not belong to it.
  const target = computed(() => {
    const [it, { length = 0n, size = 0 }] = [wanted.value, grammar.value ?? {}];
    return it && it.end <= length && (it.type !== "node" || it.rule < size) ? it : null;
  });
  const query = new Query(
    sessions.reader,
    "describe",
    () => target.value,
    () => null,
  );
  const description = computed(() => (target.value && query.isCurrent.value ? query.answer.value : undefined));
  return { target, description };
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
  if (!description || target.type === "range") return overlay;
  const { node } = description;
  const paint = target.type === "result" ? target.kind : "ink";
  if (node) overlay.nodes = [{ rule: node.rule.rule, start: node.start, end: node.start + node.rule.length, paint }];
  if (isSelected && target.type === "result" && node?.boundary) overlay.boundaries = [{ at: node.boundary, paint }];
  return overlay;
}

const hoversOther = computed(() => toJson(hovered.target.value) !== toJson(selected.target.value));

addOverlay(() => light(hoversOther.value ? hovered.target.value : null, hovered.description.value, false));
addOverlay(() => light(selected.target.value, selected.description.value, true));
