import { selection, source } from "../store/state.ts";
import { lazy } from "../ui/lazy.tsx";
import { isOpen } from "./state.ts";

const Panel = lazy(async () => (await import("./Panel.tsx")).Panel);

// The panel covers the picture, which must show the next grammar or selection.
source.subscribe(() => (isOpen.value = false));
selection.subscribe((selected) => {
  if (selected) isOpen.value = false;
});

export function FromTextButton() {
  return (
    <button type="button" id="from-text" aria-expanded={isOpen.value} onClick={() => (isOpen.value = !isOpen.value)}>
      From text
    </button>
  );
}

export function FromTextDock() {
  return isOpen.value ? <Panel /> : null;
}
