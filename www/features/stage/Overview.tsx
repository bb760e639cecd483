// The whole text in one strip, while the view is a part of it: the selection, the view, and in a
// long text the density of each kind that is on.

import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { textLength } from "../../model/grammar.ts";
import { isShown, lanes } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { centre, visible } from "../../model/view.ts";
import { DENSE_FROM, drawOverview } from "../../scene/overview.ts";
import { clamp, type Size } from "../../scene/shapes.ts";
import { useScene } from "../../ui/useScene.ts";
import { isSettling } from "./settling.ts";

const size = signal<Size>({ width: 800, height: 30, em: 14 });

function build() {
  return drawOverview(size.value, {
    length: textLength.value,
    visible: visible.value,
    selected: selected.target.value,
    strips: KINDS.filter(isShown).map((kind) => ({
      paint: kindOf(kind).look.paint,
      density: lanes[kind].overview.answer.value,
    })),
  });
}

function onPointer(event: PointerEvent): void {
  if (event.buttons !== 1) return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  const millionths = Math.round(clamp(event.offsetX / size.peek().width, 0, 1) * 1e6);
  const position = (textLength.peek() * BigInt(millionths)) / 1_000_000n;
  centre({ start: position, end: position });
}

export function Overview() {
  const canvas = useRef<HTMLCanvasElement>(null);
  useScene(canvas, size, build, isSettling);
  return (
    <canvas
      ref={canvas}
      class="overview"
      role="img"
      aria-label="Overview of the whole text"
      title="The whole text: where the view lies, and where results are dense. Click or drag to move the view."
      onPointerDown={onPointer}
      onPointerMove={onPointer}
    />
  );
}

/** Says what the overview's heights count. */
export function OverviewKey() {
  const places = new Set(KINDS.filter(isShown).map((kind) => (kindOf(kind).isMirrored ? "are centred" : "start")));
  if (places.size === 0 || textLength.value < DENSE_FROM) return null;
  return <p class="overview-key hint">↑ the whole text, and where results {[...places].join(" or ")}</p>;
}
