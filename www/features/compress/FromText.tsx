import { following, together } from "../../lib/activity.ts";
import { isOpen } from "../../model/fromText.ts";
import { selection, source } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";

const Panel = lazy(async () => (await import("./Panel.tsx")).Panel);

/** The panel covers the picture, which must show the next grammar or selection. */
export const closingPanel = together(
  following(source, () => (isOpen.value = false)),
  following(selection, (selected) => {
    if (selected) isOpen.value = false;
  }),
);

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
