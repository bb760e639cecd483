import { useComputed } from "@preact/signals";
import type { ComponentType } from "preact";
import { EditorPane } from "../editor/EditorPane.tsx";
import { SelectionCard } from "../selection/SelectionCard.tsx";
import { isEmbedded } from "../share/embed.ts";
import { outdated } from "../store/grammar.ts";
import { notice } from "../store/notice.ts";
import { options, setOptions } from "../store/state.ts";
import { lazy } from "../ui/lazy.tsx";
import { type Tab, Tabs } from "../ui/Tabs.tsx";
import { filling } from "./slots.ts";
import "./app.css";

const EmbedBar = lazy(async () => (await import("../share/EmbedBar.tsx")).EmbedBar);

function all(components: ComponentType[]) {
  return components.map((Component, at) => <Component key={at} />);
}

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
      {all(filling("toolbarStart"))}
      <span class="spacer" />
      {all(filling("toolbarEnd"))}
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
        {all(filling("banners"))}
        <div class={panes}>
          <EditorPane />
          <section class="pane centre" aria-label="Picture">
            <TabSlot option="centreTab" label="Views of the grammar" tabs={filling("centreTabs")} />
            {all(filling("centreDocks"))}
          </section>
          <section class="pane results" aria-label="Results">
            <TabSlot option="resultTab" label="Kinds of result" tabs={filling("resultTabs")} />
          </section>
          <SelectionCard actions={filling("selectionActions")} />
        </div>
      </main>
      {isEmbedded && <EmbedBar />}
    </>
  );
}
