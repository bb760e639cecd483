// What is on the screen, which decides the options that count.

import { computed } from "@preact/signals";
import { isEmbedded } from "../../lib/embed.ts";
import { MOST_AP_TABLE_RULES } from "../../lib/limits.ts";
import type { Screen } from "../../lib/option.ts";
import { grammar } from "../../model/grammar.ts";
import { aside, FOLDED, hasSheets, isPresenting, openSheet, type SidePane, sidePanes } from "../../model/panes.ts";
import { overlays } from "../../model/picture.ts";
import { options, selection } from "../../model/state.ts";
import { walked } from "../../model/walk.ts";
import { filling } from "../../ui/slots.tsx";
import { openTab } from "../../ui/Tabs.tsx";

/** Whether the layout, as `app/layout.css` and Present's style sheet make it, has a place for a side pane. */
function hasPlace(pane: SidePane, presents: boolean): boolean {
  if (presents) return pane === "editor" || (pane === "results" && aside.value !== undefined);
  if (hasSheets.value) return pane === openSheet.value;
  const width = pane === "editor" ? options.value.editorWidth : options.value.resultsWidth;
  return isEmbedded || width !== FOLDED;
}

const fitsBothEngines = computed(() => (grammar.value?.size ?? 0) <= MOST_AP_TABLE_RULES);
const hasOverlay = computed(() => overlays.all.value.length > 0);

/** Whether the centre draws a question's answer, which it does also while the results are out of sight. */
function isDrawn(question: string, centre: string): boolean {
  if (centre === "complexity") return question !== "";
  const showsOverlay = centre === "graph" ? question === "compare" : centre === "tree" && !walked.value;
  return question !== "" && showsOverlay && hasOverlay.value;
}

/** With `asPresented`, it is the screen that Present would show. It reads the signals. */
export function currentScreen(asPresented = false): Screen {
  const presents = asPresented || isPresenting.value;
  const values = presents ? { ...options.value, mode: "present" } : options.value;
  const panes = sidePanes.value.filter((pane) => hasPlace(pane, presents));
  const centre = openTab(filling("centreTabs"), values.centreTab).id;
  const showsResults = panes.includes("results") && !aside.value;
  const showsAnswer = values.resultTab === "more" && (showsResults || isDrawn(values.question, centre));
  const selected = selection.value;
  return {
    centre,
    panes,
    folded: presents || hasSheets.value ? [] : sidePanes.value.filter((pane) => !panes.includes(pane)),
    resultTab: showsResults ? openTab(filling("resultTabs"), values.resultTab).id : undefined,
    question: showsAnswer ? values.question : undefined,
    selected: selected?.type === "result" ? selected.kind : selected?.type,
    isPresenting: presents,
    hasSheets: hasSheets.value && !presents,
    isWalking: walked.value !== undefined,
    fitsBothEngines: fitsBothEngines.value,
    values: { ...values },
  };
}
