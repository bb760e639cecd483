// The gap between the picture and a side pane. Dragging it resizes the pane, and its button folds it.

import { useComputed } from "@preact/signals";
import { FOLDED, paneTitle } from "../model/panes.ts";
import { options, setOptions } from "../model/state.ts";
import { clamp } from "../scene/shapes.ts";

/** Widths are in hundredths of the page's. */
const NARROWEST = 10;
const WIDEST = 40;
const KEY_STEP = 2;
const USUAL = 0;

const SIDES = {
  editor: { option: "editorWidth", outwards: 1 },
  results: { option: "resultsWidth", outwards: -1 },
} as const;

type Side = keyof typeof SIDES;

export function isFolded(side: Side): boolean {
  return options.value[SIDES[side].option] === FOLDED;
}

/** The width that the user gave a pane, as a length for the style sheet. */
export function widthOf(side: Side): string | undefined {
  const width = options.value[SIDES[side].option];
  return width > 0 ? `${clamp(width, NARROWEST, WIDEST)}%` : undefined;
}

function measured(side: Side): number {
  const pixels = document.querySelector(`.pane.${side}`)?.clientWidth ?? 0;
  return (100 * pixels) / innerWidth;
}

export function Splitter({ side }: { side: Side }) {
  const { option, outwards } = SIDES[side];
  const width = useComputed(() => options.value[option]).value;
  const set = (value: number) => setOptions({ [option]: value });
  const resize = (to: number) => set(Math.round(10 * clamp(to, NARROWEST, WIDEST)) / 10);
  const drag = (event: PointerEvent) => {
    if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
    const fromEdge = outwards > 0 ? event.clientX : innerWidth - event.clientX;
    resize((100 * fromEdge) / innerWidth);
  };
  const nudge = (event: KeyboardEvent) => {
    const rightwards = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!rightwards) return;
    event.preventDefault();
    resize((width > 0 ? width : measured(side)) + rightwards * outwards * KEY_STEP);
  };
  const isOpen = width !== FOLDED;
  return (
    <div class={`splitter of-${side}`}>
      {isOpen && (
        <hr
          tabIndex={0}
          aria-label={`Width of the ${side} pane`}
          aria-orientation="vertical"
          aria-valuemin={NARROWEST}
          aria-valuemax={WIDEST}
          aria-valuenow={Math.round(width > 0 ? width : measured(side))}
          title="Drag to resize; double-click for the usual width"
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onDblClick={() => set(USUAL)}
          onKeyDown={nudge}
        />
      )}
      <button
        type="button"
        aria-label={`${isOpen ? "Fold" : "Unfold"} the ${side} pane`}
        title={isOpen ? "Fold this pane" : undefined}
        onClick={() => set(isOpen ? FOLDED : USUAL)}
      >
        {isOpen ? (outwards > 0 ? "‹" : "›") : paneTitle(side)}
      </button>
    </div>
  );
}
