import type { Selection } from "../../lib/selection.ts";
import { setOptions } from "../../model/state.ts";
import { zoomTo } from "../../model/view.ts";

export function ZoomToSelection({ selection }: { selection: Selection }) {
  const show = () => {
    setOptions({ centreTab: "tree" });
    zoomTo(selection);
  };
  return (
    <button type="button" title="Zoom to the selection (Z)" onClick={show}>
      Zoom to it
    </button>
  );
}
