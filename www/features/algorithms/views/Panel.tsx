// The Algorithms tab: one of the views, over the tree and the text on which it draws.

import type { ComponentType } from "preact";
import { setOptions } from "../../../model/state.ts";
import { Slot } from "../../../ui/slots.tsx";
import { ApTable } from "./ApTable.tsx";
import { Balanced } from "./Balanced.tsx";
import { CrossCheck } from "./CrossCheck.tsx";
import { Families } from "./Families.tsx";
import { Levels } from "./Levels.tsx";
import { Seeds } from "./Seeds.tsx";
import { STable } from "./STable.tsx";
import { openView, VIEWS, type ViewId } from "./state.ts";
import "./views.css";

const COMPONENTS: Record<ViewId, ComponentType> = {
  families: Families,
  "ap-table": ApTable,
  seeds: Seeds,
  levels: Levels,
  "s-table": STable,
  balanced: Balanced,
  "cross-check": CrossCheck,
};

export function Panel() {
  const view = openView.value ?? "families";
  const View = COMPONENTS[view];
  return (
    <div class="algorithms" data-view={view}>
      <nav class="buttons" aria-label="Algorithms">
        {Object.entries(VIEWS).map(([id, title]) => (
          <button type="button" key={id} aria-current={id === view} onClick={() => setOptions({ algorithmView: id })}>
            {title}
          </button>
        ))}
      </nav>
      <section class="view" aria-label={VIEWS[view]}>
        <View />
      </section>
      {view !== "cross-check" && <Slot name="stage" />}
    </div>
  );
}
