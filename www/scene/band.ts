import type { Span, View } from "../lib/selection.ts";
import { clamp, type Region, type Shape } from "./shapes.ts";

/** The horizontal axis that the tree, the text and the lanes share. */
export class Axis {
  /** Pixels for one symbol. */
  readonly scale: number;

  constructor(
    readonly view: View,
    readonly visible: Span,
    readonly width: number,
  ) {
    this.scale = width / view.across;
  }

  /** The axis that shows the whole of a text of this length. */
  static whole(length: bigint, width: number): Axis {
    return new Axis({ origin: 0n, offset: 0, across: Number(length) }, { start: 0n, end: length }, width);
  }

  /** The left edge of a symbol. What is far outside is drawn nearer, within a width of the edge. */
  x(position: bigint): number {
    return clamp((Number(position - this.view.origin) - this.view.offset) * this.scale, -this.width, 2 * this.width);
  }

  /** Whether any of a span is in the picture. */
  shows({ start, end }: Span): boolean {
    return end > this.visible.start && start < this.visible.end;
  }

  /** The part of a span that is in the picture, widened to `least` pixels; none if it is outside. */
  extent(span: Span, least = 2): { x: number; width: number } | undefined {
    if (!this.shows(span)) return undefined;
    const left = Math.max(this.x(span.start), -least);
    const right = Math.min(this.x(span.end), this.width + least);
    const width = Math.max(right - left, least);
    return { x: (left + right - width) / 2, width };
  }

  /** The positions `first`, `first + step`, … up to `last`, from just before the view to just after it. */
  *steps(first: bigint, step: bigint, last: bigint): Generator<bigint> {
    const passed = this.visible.start > first ? (this.visible.start - first) / step : 0n;
    for (let at = first + passed * step; at <= last && at < this.visible.end + step; at += step) yield at;
  }
}

/** A horizontal stripe of a scene, to draw in by appending shapes and regions. */
export interface Band {
  axis: Axis;
  /** The size of the page's type. Measure in it, so that the projector mode scales everything. */
  em: number;
  top: number;
  height: number;
  shapes: Shape[];
  regions: Region[];
}

/** Wipes what a band has drawn past the right end of the axis, where the lanes' scales stand. */
export function clearGutter({ axis, top, height, shapes }: Band): void {
  shapes.push({
    shape: "rect",
    x: axis.width + 0.5,
    y: top - 0.5,
    width: axis.width,
    height: height + 1,
    fill: "paper",
  });
}

/** The least of 1, 2, 5, 10, 20, … that reaches `symbols`. */
export function roundStep(symbols: number): bigint {
  for (let zeros = Math.max(0, Math.floor(Math.log10(symbols))); ; zeros++) {
    const digit = [1, 2, 5].find((digit) => digit * 10 ** zeros >= symbols);
    if (digit) return BigInt(digit) * 10n ** BigInt(zeros);
  }
}
