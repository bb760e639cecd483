// The whole text in one strip: the density of each kind, the selection and the view.

import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { textLength } from "../../model/grammar.ts";
import { lanes } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { centre, showsAll, visible } from "../../model/view.ts";
import { Axis } from "../../scene/band.ts";
import { drawDensity } from "../../scene/density.ts";
import type { Size } from "../../scene/shapes.ts";
import { clamp, type Shape } from "../../scene/shapes.ts";
import { useScene } from "../../ui/useScene.ts";
import { isSettling } from "./settling.ts";

const size = signal<Size>({ width: 800, height: 30, em: 14 });

function build() {
  const [{ width, height, em }, end] = [size.value, textLength.value];
  const axis = new Axis({ origin: 0n, offset: 0, across: Number(end) }, { start: 0n, end }, width);
  const shapes: Shape[] = [{ shape: "rect", x: 0, y: 0, width, height, fill: "well" }];
  const row = (height - 4) / KINDS.length;
  KINDS.forEach((kind, at) => {
    const density = lanes[kind].overview.answer.value;
    if (density)
      drawDensity(
        { axis, em, top: 3 + at * row, height: row - 2, shapes, regions: [] },
        density,
        kindOf(kind).look.paint,
      );
  });
  const lit = selected.target.value && axis.extent(selected.target.value, 3);
  if (lit) shapes.push({ shape: "rect", ...lit, y: 0, height, fill: "lit", opacity: 0.5 });
  const seen = axis.extent(visible.value, 5);
  if (seen && !showsAll.value) {
    const x = clamp(seen.x, 1, width - seen.width - 1);
    const veil = { shape: "rect", y: 0, height, fill: "paper", opacity: 0.35 } as const;
    shapes.push({ ...veil, x: 0, width: x }, { ...veil, x: x + seen.width, width });
    shapes.push({
      shape: "rect",
      x,
      y: 1,
      width: seen.width,
      height: height - 2,
      radius: 2,
      stroke: "ink",
      weight: 1.6,
    });
  }
  return { width, height, shapes };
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
      title="The whole text: where its runs, squares and palindromes start. Click or drag to move the view."
      onPointerDown={onPointer}
      onPointerMove={onPointer}
    />
  );
}
