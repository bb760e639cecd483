import { batch } from "@preact/signals";
import { lessonTexts } from "../../model/build.ts";
import { grammar, reading } from "../../model/grammar.ts";
import { notify } from "../../model/notice.ts";
import { options, setOptions, source, typedIn } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";
import type { Tab } from "../../ui/Tabs.tsx";
import { expanding, setText, text } from "./text.ts";

const SAMPLE = "how much wood would a woodchuck chuck";

export const buildTab: Tab = {
  id: "build",
  title: "Build",
  isShown: () => options.value.building,
  Panel: lazy(async () => (await import("./BuildPanel.tsx")).BuildPanel),
};

function openOn(wanted: string): void {
  batch(() => {
    if (wanted !== text.peek()) setText(wanted);
    setOptions({ building: true, centreTab: "build" });
  });
}

/** While the rules have an error, it is the text of the picture, which shows the last rules that had none. */
function openOnGrammar(): void {
  const written = source.peek();
  const readable = reading.failure.peek() ? grammar.peek()?.source : written;
  expanding.run("expand", readable ?? written, (whole) => {
    if (written !== source.peek()) return;
    if (whole) openOn(whole);
    else notify("The text of this step is too long to compress. Leave the lesson to compress another.");
  });
}

/** In a lesson it opens on the lesson's text, unless the learner has typed another since the step began. */
function openBuild(): void {
  const followsLesson = options.peek().lesson !== "" && !typedIn.has("buildText");
  const stated = lessonTexts.all.peek().at(0);
  if (!followsLesson) openOn(text.peek() || SAMPLE);
  else if (stated) openOn(stated);
  else openOnGrammar();
}

export function FromTextButton() {
  return (
    <button type="button" id="from-text" onClick={openBuild}>
      From text
    </button>
  );
}
