// The keyboard on the rule graph. It reaches every rule, drawn or not.

import { batch, signal } from "@preact/signals";
import type { RuleFacts } from "../../../pkg/slp_playground.js";
import { following } from "../../lib/activity.ts";
import { firstNode } from "../../lib/selection.ts";
import { grammar } from "../../model/grammar.ts";
import { selected } from "../../model/pointed.ts";
import { sessions } from "../../model/sessions.ts";
import { options, selection } from "../../model/state.ts";
import type { Side } from "./links.ts";

/** The last step: `to` is on this side of `origin`. */
type Trail = { origin: number; side: Side; to: number };

export const trail = signal<Trail | undefined>(undefined);
export const forgettingTrail = following(grammar, () => (trail.value = undefined));

/** The selected rule, or the one that owns or covers the selection. */
export function currentRule(): number | null {
  const target = selected.target.value;
  return target?.type === "node" ? target.rule : (selected.description.value?.node?.rule.rule ?? null);
}

function relative(rule: number, side: Side, from: number | undefined, by: number): Promise<RuleFacts | null> {
  const input = { rule, side, from, by, normal: options.peek().normalForm };
  return sessions.reader.ask("relative", input, { program: grammar.peek() });
}

/** Selects the start rule. */
export function goToStart(): void {
  const { size = 1, length = 1n } = grammar.peek() ?? {};
  selection.value = { type: "node", rule: size - 1, start: 0n, end: length };
}

type Step = { origin: number; side: Side; found: RuleFacts | null };

/** To a parent or a child: the one that the user came from, if it is on that side. */
async function stepAcross(rule: number, side: Side, last: Trail | undefined): Promise<Step> {
  return { origin: rule, side, found: await relative(rule, side, last?.origin, 0) };
}

/** By one place among the rules that this one was reached with, or else among the children of its first parent. */
async function stepAlong(rule: number, by: number, last: Trail | undefined): Promise<Step | undefined> {
  const origin = last?.origin ?? (await relative(rule, "parents", undefined, 0))?.rule;
  if (origin === undefined) return undefined;
  const side = last?.side ?? "children";
  return { origin, side, found: await relative(origin, side, rule, by) };
}

async function move(way: Side | 1 | -1): Promise<void> {
  const rule = currentRule();
  if (rule === null) return goToStart();
  const about = grammar.peek();
  const last = trail.peek()?.to === rule ? trail.peek() : undefined;
  const step = await (typeof way === "number" ? stepAlong(rule, way, last) : stepAcross(rule, way, last));
  if (!step?.found || about !== grammar.peek()) return;
  const { origin, side, found } = step;
  batch(() => {
    trail.value = { origin, side, to: found.rule };
    selection.value = firstNode(found);
  });
}

const ACTIONS: Record<string, () => unknown> = {
  ArrowUp: () => move("parents"),
  ArrowDown: () => move("children"),
  ArrowLeft: () => move(-1),
  ArrowRight: () => move(1),
  Home: goToStart,
  Escape: () => (selection.value = null),
};

export const KEY_HELP =
  "The down arrow goes to a rule that this one uses, and the up arrow to one that uses it. Left and right go to the others. Home goes to the start rule.";

/** Each key waits for the one before, so none is lost. A lost worker is reported by its session. */
let pending: Promise<unknown> = Promise.resolve();

export function onKey(event: KeyboardEvent): void {
  const action = ACTIONS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  pending = pending.then(action).catch(() => {});
}
