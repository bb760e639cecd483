import { useSignal } from "@preact/signals";
import { counted } from "../../lib/numbers.ts";
import { textLength } from "../../model/grammar.ts";
import { readSpan } from "../../model/positions.ts";
import { selection } from "../../model/state.ts";
import { approach, CLOSEST, camera, showAll, showsAll, zoom } from "../../model/view.ts";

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

export function GoTo() {
  const problem = useSignal("");
  const go = (event: SubmitEvent) => {
    event.preventDefault();
    const span = readSpan((event.currentTarget as HTMLFormElement).querySelector("input")?.value ?? "");
    if (typeof span === "string") problem.value = span;
    else {
      selection.value = { type: "range", ...span };
      approach(span);
    }
  };
  const forget = () => (problem.value = "");
  return (
    <form class="go-to" onSubmit={go}>
      <input
        type="text"
        id="go-to"
        aria-label="Go to position"
        aria-invalid={problem.value !== ""}
        placeholder="Go to…"
        title="120, 10^20, 50%, a range such as 4-8, or record:120"
        autocomplete="off"
        enterkeyhint="go"
        onInput={forget}
        onBlur={forget}
      />
      {problem.value && (
        <p class="problem" role="alert">
          {problem.value}
        </p>
      )}
    </form>
  );
}
