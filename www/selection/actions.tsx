import { type Selection, setOptions } from "../store/state.ts";
import { zoomTo } from "../store/view.ts";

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
