// What the first load holds of Present.
import { isPresenting, setPresenting } from "../../model/panes.ts";
import { lazy } from "../../ui/lazy.tsx";
import "./present.css";

const Bar = lazy(async () => (await import("./Bar.tsx")).Bar);

/** A browser may refuse, as a phone or a frame does. Present then fills the window. */
export function fillScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function PresentButton() {
  const start = () => {
    setPresenting(true);
    fillScreen();
  };
  return (
    <button
      type="button"
      id="present"
      title="The picture, the rules and a caption, on the whole screen"
      onClick={start}
    >
      Present
    </button>
  );
}

export function PresentFooter() {
  return isPresenting.value ? <Bar /> : null;
}
