import { batch } from "@preact/signals";
import { options, setOptions } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";
import type { Tab } from "../../ui/Tabs.tsx";
import { setText, text } from "./text.ts";

const SAMPLE = "how much wood would a woodchuck chuck";

export const buildTab: Tab = {
  id: "build",
  title: "Build",
  isShown: () => options.value.building,
  Panel: lazy(async () => (await import("./BuildPanel.tsx")).BuildPanel),
};

function openBuild(): void {
  batch(() => {
    if (!text.peek()) setText(SAMPLE);
    setOptions({ building: true, centreTab: "build" });
  });
}

export function FromTextButton() {
  return (
    <button type="button" id="from-text" onClick={openBuild}>
      From text
    </button>
  );
}
