// The keyboard on the picture.
import { least, most } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { stepInTab } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { selection } from "../../model/state.ts";
import { camera, centre, pan, positionAt, showAll, visible, zoom, zoomTo } from "../../model/view.ts";
import { tree } from "./scene.ts";

/** Moves the selection's end, or starts a range in the middle of the view. */
function stretch(sign: bigint): void {
  const by = sign * BigInt(Math.ceil(camera.peek().across / 100));
  const { start, end } = selected.target.peek() ?? { start: positionAt(0.5), end: positionAt(0.5) };
  const moved = most(start + 1n, least(end + by, textLength.peek()));
  selection.value = { type: "range", start, end: moved };
  if (moved > visible.peek().end || moved <= visible.peek().start) centre({ start: moved, end: moved });
}

/** Selects the next larger drawn node over the selection, or the next smaller one in it. */
function climb(isUp: boolean): void {
  const { ancestors = [], nodes = [] } = tree.answer.peek() ?? {};
  const from = selected.target.peek() ?? (isUp ? { start: positionAt(0.5), end: positionAt(0.5) } : undefined);
  const holds = (outer: Span, inner: Span) =>
    outer.start <= inner.start && inner.end <= outer.end && inner.end - inner.start < outer.end - outer.start;
  // Parents come before their children.
  const parts = [...ancestors, ...nodes.map(({ part }) => part)].filter(({ rule }) => rule !== null);
  const found = isUp ? parts.findLast((it) => from && holds(it, from)) : parts.find((it) => !from || holds(from, it));
  if (found && found.rule !== null)
    selection.value = { type: "node", rule: found.rule, start: found.start, end: found.end };
}

function zoomToSelection(): void {
  const target = selected.target.peek();
  if (target) zoomTo(target);
}

const goTo = (position: bigint) => centre({ start: position, end: position });

const ACTIONS: Record<string, (shift: boolean) => void> = {
  arrowleft: (shift) => (shift ? stretch(-1n) : pan(-0.125)),
  arrowright: (shift) => (shift ? stretch(1n) : pan(0.125)),
  arrowup: (shift) => zoom(shift ? 1000 : 2),
  arrowdown: (shift) => zoom(shift ? 0.001 : 0.5),
  "+": () => zoom(2),
  "=": () => zoom(2),
  "-": () => zoom(0.5),
  pageup: () => pan(-1),
  pagedown: () => pan(1),
  home: () => goTo(0n),
  end: () => goTo(textLength.peek()),
  "0": showAll,
  n: () => stepInTab("right"),
  p: () => stepInTab("left"),
  u: () => climb(true),
  d: () => climb(false),
  z: zoomToSelection,
  g: () => document.getElementById("go-to")?.focus(),
  escape: () => (selection.value = null),
};

export const KEY_HELP =
  "Left and right arrows pan, and with Shift select a range. Up and down arrows zoom, and with Shift by a thousand. " +
  "0 shows everything. N and P go to the next and previous result, U and D up and down the tree, " +
  "Z zooms to the selection and G goes to a position.";

export function onKey(event: KeyboardEvent): void {
  const action = ACTIONS[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action(event.shiftKey);
}
