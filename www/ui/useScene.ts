import { effect, type Signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isLargeType, palette } from "../model/appearance.ts";
import { paint } from "../scene/canvas.ts";
import type { Scene, Size } from "../scene/shapes.ts";

/**
 * Keeps `size` at that of a canvas, and paints on it what `build` gives, at most once a frame and
 * whenever a signal that it reads has changed. The canvas keeps what it shows as its `scene`.
 * `waits` may put off a painting frame by frame, unless the size has changed.
 */
export function useScene(
  ref: RefObject<HTMLCanvasElement | null>,
  size: Signal<Size>,
  build: () => Pick<Scene, "width" | "height" | "shapes">,
  waits?: (dueSince: number) => boolean,
): void {
  useLayoutEffect(() => {
    const canvas = ref.current as HTMLCanvasElement;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = canvas;
      if (width > 0) size.value = { width, height, em: Number.parseFloat(getComputedStyle(canvas).fontSize) };
    };
    const observer = new ResizeObserver(measure);
    observer.observe(canvas);
    const stopMeasuring = isLargeType.subscribe(measure);

    let frame = 0;
    let stopWatching = () => {};
    const schedule = (dueSince: number, drawnAt: Size) => {
      frame = requestAnimationFrame(() =>
        size.peek() === drawnAt && waits?.(dueSince) ? schedule(dueSince, drawnAt) : draw(),
      );
    };
    const draw = () => {
      let drawnAt: Size | undefined;
      stopWatching();
      stopWatching = effect(() => {
        // The second run reads no signal, so further changes before the frame cost nothing.
        if (drawnAt) schedule(performance.now(), drawnAt);
        else {
          drawnAt = size.peek();
          const scene = build();
          paint(Object.assign(canvas, { scene }), scene, palette.value, devicePixelRatio);
        }
      });
    };
    draw();
    return () => {
      observer.disconnect();
      stopMeasuring();
      stopWatching();
      cancelAnimationFrame(frame);
    };
  }, [ref, size, build, waits]);
}
