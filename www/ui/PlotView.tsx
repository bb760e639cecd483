import { computed, signal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { together } from "../lib/activity.ts";
import { pictures } from "../model/picture.ts";
import { leastHeight, type Plot, plotScene } from "../scene/plot/plot.ts";
import { type Size, slideOf } from "../scene/shapes.ts";
import { useActive } from "./useActive.ts";
import { useScene } from "./useScene.ts";
import "./plot.css";

interface Props {
  /** Is asked again whenever a signal that it reads changes. It must be the same function on every render. */
  plot: () => Plot;
  /** What the plot shows, for those who cannot see it. */
  label: string;
  /** Makes this the picture that Export saves. */
  isExported?: boolean;
  /** Gets the value of x that was clicked. */
  onPick?: (x: number) => void;
}

/** A plot that fills the space that is left in a column, and is at least 12 rem high, or more for a long key. */
export function PlotView({ plot, label, isExported, onPick }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { size, scene, least, offering } = useMemo(() => {
    const size = signal<Size>({ width: 300, height: 200, em: 14 });
    const scene = () => plotScene(plot(), size.value);
    const figure = (forSlide: boolean) => (forSlide ? plotScene(plot(), slideOf(size.value)) : scene());
    const offering = isExported ? pictures.offer(() => ({ scene: figure })) : together();
    const least = computed(() => leastHeight(plot(), size.value));
    return { size, scene, least, offering };
  }, [plot, isExported]);
  useScene(canvas, size, scene);
  useActive(offering);
  return (
    <div
      class={onPick ? "plot pickable" : "plot"}
      style={{ minHeight: `max(12rem, ${least.value}px)` }}
      role="img"
      aria-label={label}
    >
      <canvas ref={canvas} onClick={({ offsetX }) => onPick?.(scene().xAt(offsetX))} />
    </div>
  );
}
