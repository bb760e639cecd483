// The Algorithms tab: the tree and the text, with the view that draws on them beside it.

import type { ComponentType } from "preact";
import { asides } from "../../../model/panes.ts";
import { setOptions } from "../../../model/state.ts";
import { Slot } from "../../../ui/slots.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { ApTable } from "./ApTable.tsx";
import { Balanced } from "./Balanced.tsx";
import { CrossCheck } from "./CrossCheck.tsx";
import { offeringPicture } from "./export.ts";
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

function OpenView() {
  const view = openView.value ?? "families";
  const View = COMPONENTS[view];
  return (
    <div class="algorithms" data-view={view}>
      <section class="view" aria-label={VIEWS[view]}>
        <h2>{VIEWS[view]}</h2>
        <View />
      </section>
    </div>
  );
}

const besidePicture = asides.offer(() => ({ title: "Algorithm", Panel: OpenView }));

export function Panel() {
  useActive(besidePicture, offeringPicture);
  const view = openView.value ?? "families";
  return (
    <div class="algorithms">
      <nav class="buttons" aria-label="Algorithms">
        {Object.entries(VIEWS).map(([id, title]) => (
          <button type="button" key={id} aria-current={id === view} onClick={() => setOptions({ algorithmView: id })}>
            {title}
          </button>
        ))}
      </nav>
      <Slot name="stage" />
    </div>
  );
}
