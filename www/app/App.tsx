import { type ReadonlySignal, useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { EditorPane } from "../features/editor/EditorPane.tsx";
import { SelectionCard } from "../features/selection/SelectionCard.tsx";
import { isEmbedded } from "../lib/embed.ts";
import { whyOutdated, whyPictureOutdated } from "../model/outdated.ts";
import { aside, isPresenting, openSheet, sidePanes } from "../model/panes.ts";
import { options, setOptions } from "../model/state.ts";
import { lazy } from "../ui/lazy.tsx";
import { filling, Slot } from "../ui/slots.tsx";
import { type Tab, Tabs } from "../ui/Tabs.tsx";
import { Notices } from "./Notices.tsx";
import { SheetBar } from "./Sheets.tsx";
import { isFolded, Splitter, widthOf } from "./Splitter.tsx";
import { Toolbar } from "./Toolbar.tsx";
import "./app.css";
import "./layout.css";

const EmbedBar = lazy(async () => (await import("../features/share/EmbedBar.tsx")).EmbedBar);

function TabSlot({ option, label, tabs }: { option: "centreTab" | "resultTab"; label: string; tabs: Tab[] }) {
  const chosen = useComputed(() => options.value[option]).value;
  return <Tabs label={label} tabs={tabs} chosen={chosen} choose={(id) => setOptions({ [option]: id })} />;
}

function AsidePanel() {
  const Panel = aside.value?.Panel;
  return Panel ? (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="aside-panel" tabIndex={0}>
      <Panel />
    </div>
  ) : null;
}

/** While it is shown, the style sheet dims its pane. */
function Outdated({ why, what }: { why: ReadonlySignal<string | undefined>; what: string }) {
  if (!why.value) return null;
  return (
    <p class="outdated">
      {why.value}, so {what} of earlier rules.
    </p>
  );
}

/** Only the frame follows the layout, so that dragging a splitter renders no pane again. */
function Panes({ children }: { children: ComponentChildren }) {
  const states = {
    "with-aside": aside.value !== undefined,
    "editor-folded": isFolded("editor"),
    "results-folded": isFolded("results"),
  };
  const classes = Object.entries(states).flatMap(([name, holds]) => (holds ? name : []));
  const widths = { "--editor-width": widthOf("editor"), "--results-width": widthOf("results") };
  return (
    <div
      class={["panes", ...classes].join(" ")}
      data-panes={sidePanes.value.join(" ")}
      data-sheet={openSheet.value}
      style={widths}
    >
      {children}
    </div>
  );
}

export function App() {
  const layout = useComputed(() => (isPresenting.value ? "presenting" : isEmbedded ? "embedded" : "exploring"));
  return (
    <>
      {!isEmbedded && <Toolbar />}
      <main class={layout}>
        <Panes>
          <div class="banners">
            <Slot name="banners" />
          </div>
          <EditorPane />
          <Splitter side="editor" />
          <section class="pane centre" aria-label="Picture">
            <TabSlot option="centreTab" label="Views of the grammar" tabs={filling("centreTabs")} />
            <Notices />
            <Outdated why={whyPictureOutdated} what="this picture is" />
            <Slot name="centreDocks" />
          </section>
          <Splitter side="results" />
          <SheetBar />
          <section class="pane results" aria-label="Results">
            <TabSlot option="resultTab" label="Kinds of result" tabs={filling("resultTabs")} />
            <AsidePanel />
            <Outdated why={whyOutdated} what="these results are" />
          </section>
          <SelectionCard />
        </Panes>
        <Slot name="footers" />
      </main>
      {isEmbedded && <EmbedBar />}
    </>
  );
}
