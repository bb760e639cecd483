// Finding what lies under the pointer.
import type { Selection } from "../lib/selection.ts";
import type { Box, Scene } from "./shapes.ts";

export interface Point {
  x: number;
  y: number;
}

export function holds(box: Box, { x, y }: Point, slack = 0): boolean {
  return x >= box.x - slack && x <= box.x + box.width + slack && y >= box.y - slack && y <= box.y + box.height + slack;
}

/** What the topmost region at a point stands for, or else one within `slack` pixels. */
export function regionAt({ regions }: Scene, point: Point, slack: number): Selection | null {
  const region = regions.findLast((it) => holds(it, point)) ?? regions.findLast((it) => holds(it, point, slack));
  return region?.target ?? null;
}
