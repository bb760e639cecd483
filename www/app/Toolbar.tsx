import { useSignal } from "@preact/signals";
import { Slot } from "../ui/slots.tsx";
import "./toolbar.css";

/** One row. Where that is too short it scrolls sideways, or unfolds at the press of its last button. */
export function Toolbar() {
  const isUnfolded = useSignal(false);
  const fold = ({ newState }: ToggleEvent) => {
    if (newState === "closed") isUnfolded.value = false;
  };
  return (
    <header class={isUnfolded.value ? "toolbar unfolded" : "toolbar"} onToggleCapture={fold}>
      <h1>SLP Playground</h1>
      <div class="tools">
        <Slot name="toolbarStart" />
        <span class="spacer" />
        <Slot name="toolbarEnd" />
      </div>
      <button
        type="button"
        class="unfold"
        aria-label="All menus"
        aria-expanded={isUnfolded.value}
        onClick={() => (isUnfolded.value = !isUnfolded.value)}
      >
        ⋯
      </button>
    </header>
  );
}
