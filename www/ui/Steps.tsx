import type { Direction } from "../../pkg/slp_playground.js";

/** The buttons for the previous and the next of something. */
export function Steps({ noun, step }: { noun: string; step: (direction: Direction) => void }) {
  return (
    <span class="buttons">
      <button type="button" aria-label={`Previous ${noun}`} title="Previous (P)" onClick={() => step("left")}>
        ←
      </button>
      <button type="button" aria-label={`Next ${noun}`} title="Next (N)" onClick={() => step("right")}>
        →
      </button>
    </span>
  );
}
