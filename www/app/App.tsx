import { useComputed } from "@preact/signals";
import { EditorPane } from "../features/editor/EditorPane.tsx";
import { SelectionCard } from "../features/selection/SelectionCard.tsx";
import { isEmbedded } from "../lib/embed.ts";
import { outdated } from "../model/grammar.ts";
import { notice } from "../model/notice.ts";
import { options, setOptions } from "../model/state.ts";
import { lazy } from "../ui/lazy.tsx";
import { filling, Slot } from "../ui/slots.tsx";
import { type Tab, Tabs } from "../ui/Tabs.tsx";
import "./app.css";

const EmbedBar = lazy(async () => (await import("../features/share/EmbedBar.tsx")).EmbedBar);

function Notice() {
  if (!notice.value) return null;
  const { text, isError } = notice.value;
  return (
    <div class={isError ? "notice problem" : "notice"} role={isError ? "alert" : "status"}>
      <p>{text}</p>
      <button type="button" onClick={() => (notice.value = undefined)}>
        Dismiss
      </button>
    </div>
  );
}

function TabSlot({ option, label, tabs }: { option: "centreTab" | "resultTab"; label: string; tabs: Tab[] }) {
  const chosen = useComputed(() => options.value[option]).value;
  return <Tabs label={label} tabs={tabs} chosen={chosen} choose={(id) => setOptions({ [option]: id })} />;
}

function Toolbar() {
  return (
    <header class="toolbar">
      <h1>SLP Playground</h1>
      <Slot name="toolbarStart" />
      <span class="spacer" />
      <Slot name="toolbarEnd" />
    </header>
  );
}

export function App() {
  const panes = useComputed(() => (outdated.value ? "panes outdated" : "panes"));
  return (
    <>
      {!isEmbedded && <Toolbar />}
      <main class={isEmbedded ? "embedded" : undefined}>
        <Notice />
        <Slot name="banners" />
        <div class={panes}>
          <EditorPane />
          <section class="pane centre" aria-label="Picture">
            <TabSlot option="centreTab" label="Views of the grammar" tabs={filling("centreTabs")} />
            <Slot name="centreDocks" />
          </section>
          <section class="pane results" aria-label="Results">
            <TabSlot option="resultTab" label="Kinds of result" tabs={filling("resultTabs")} />
          </section>
          <SelectionCard />
        </div>
      </main>
      {isEmbedded && <EmbedBar />}
    </>
  );
}
