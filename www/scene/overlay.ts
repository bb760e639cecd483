import type { Span } from "../lib/selection.ts";
import type { Paint } from "./palette.ts";
import type { PieceLane } from "./pieces/lane.ts";

/** What a feature adds to the picture of the tree and the text. It is plain data. */
export interface Overlay {
  /** Takes the picture for itself: the lanes of results and the other overlays are left out. */
  alone?: boolean;
  /** Letters to light. */
  spans?: (Span & { paint: Paint })[];
  /** Nodes to ring. If one is not drawn, the lowest drawn node over it is ringed with dashes. `hasPath` thickens the way down to it. */
  nodes?: (Span & { rule: number; paint: Paint; hasPath?: boolean })[];
  /** Rules whose nodes are all filled. */
  rules?: { rule: number; paint: Paint }[];
  /** Lines between two symbols, from the lowest node over both down through the lanes. */
  boundaries?: { at: bigint; paint: Paint }[];
  /** A lane of its own, right under the text. */
  lane?: PieceLane;
}
