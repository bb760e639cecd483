import { counted } from "../../lib/numbers.ts";
import { textLength } from "../../model/grammar.ts";
import { CLOSEST, camera, showAll, showsAll, zoom } from "../../model/view.ts";

/** Zooms on a logarithmic scale, from the whole text at the left to single letters at the right. */
export function ZoomControls() {
  const { across } = camera.value;
  const length = Number(textLength.value);
  const orders = Math.log10(Math.max(1, length / CLOSEST));
  const share = orders > 0 ? Math.log10(length / across) / orders : 0;
  const slide = (percent: number) => (percent > 0 ? zoom(10 ** ((percent / 100 - share) * orders)) : showAll());
  return (
    <div class="zoom">
      <button type="button" title="Show the whole text (0)" disabled={showsAll.value} onClick={showAll}>
        All
      </button>
      <button type="button" aria-label="Zoom out" title="Zoom out (−)" onClick={() => zoom(0.5)}>
        −
      </button>
      <input
        type="range"
        aria-label="Zoom"
        aria-valuetext={`${counted(Math.round(across), "letter")} in view`}
        step={0.5}
        value={share * 100}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      <button type="button" aria-label="Zoom in" title="Zoom in (+)" onClick={() => zoom(2)}>
        +
      </button>
    </div>
  );
}
