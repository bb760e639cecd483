// A picture that may outgrow its frame, which then scrolls.

import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Scene, Size } from "../scene/shapes.ts";
import { useScene } from "./useScene.ts";

export interface Room {
  /** What there is to fill without scrolling. */
  size: ReadonlySignal<Size>;
  frame: Signal<Pick<Size, "width" | "height">>;
  canvas: Signal<Size>;
}

/** The canvas is as large as its picture, so it gives only the size of type, and the frame gives the rest. */
export function createRoom(): Room {
  const frame = signal({ width: 800, height: 500 });
  const canvas = signal<Size>({ ...frame.peek(), em: 14 });
  const em = computed(() => canvas.value.em);
  return { frame, canvas, size: computed(() => ({ ...frame.value, em: em.value })) };
}

/** Like `useScene`, for a canvas in a frame. The caller gives the canvas the size of its picture. */
export function useScrollingScene(
  frame: RefObject<HTMLElement | null>,
  canvas: RefObject<HTMLCanvasElement | null>,
  room: Room,
  build: () => Scene,
): void {
  useScene(canvas, room.canvas, build);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      if (width > 0) room.frame.value = { width: Math.floor(width), height: Math.floor(height) };
    });
    observer.observe(frame.current as Element);
    return () => observer.disconnect();
  }, [frame, room]);
}
