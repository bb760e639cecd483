import type { Selection } from "../store/state.ts";
import { zoomTo } from "../store/view.ts";

export function ZoomToSelection({ selection }: { selection: Selection }) {
  return (
    <button type="button" title="Zoom to the selection (Z)" onClick={() => zoomTo(selection)}>
      Zoom to it
    </button>
  );
}
