// Where features are wired in. Each folder's `slots.ts` says what it adds; the order here is the order on the page.
import type { ComponentType } from "preact";
import * as algorithms from "../algorithms/slots.ts";
import * as compress from "../compress/slots.ts";
import * as figures from "../figures/slots.ts";
import * as graph from "../graph/slots.ts";
import * as lessons from "../lessons/slots.ts";
import * as questions from "../questions/slots.ts";
import { resultTab } from "../results/KindPanel.tsx";
import { ZoomToSelection } from "../selection/actions.tsx";
import * as share from "../share/slots.ts";
import * as sources from "../sources/slots.ts";
import { TreePanel } from "../stage/TreePanel.tsx";
import { KINDS, type Selection } from "../store/state.ts";
import type { Tab } from "../ui/Tabs.tsx";
import { SettingsMenu } from "./SettingsMenu.tsx";

export interface Slots {
  /** Ways to get a grammar. */
  toolbarStart?: ComponentType[];
  /** Things to do with the page. */
  toolbarEnd?: ComponentType[];
  /** Bars across the top of the page. One that is idle renders nothing. */
  banners?: ComponentType[];
  centreTabs?: Tab[];
  /** Bars under the centre pane's tab, such as the controls of a walk-through. One that is idle renders nothing. */
  centreDocks?: ComponentType[];
  resultTabs?: Tab[];
  /** Buttons under the selection's description. One that does not apply renders nothing. */
  selectionActions?: ComponentType<{ selection: Selection }>[];
}

const features: Slots[] = [
  {
    centreTabs: [{ id: "tree", title: "Tree", Panel: TreePanel }],
    resultTabs: KINDS.map(resultTab),
    selectionActions: [ZoomToSelection],
  },
  ...[sources, compress, graph, questions, algorithms, lessons, share, figures].map(({ slots }) => slots),
  { toolbarEnd: [SettingsMenu] },
];

/** What all the features put in one slot. */
export function filling<Name extends keyof Slots>(name: Name): NonNullable<Slots[Name]> {
  return features.flatMap((feature): unknown[] => feature[name] ?? []) as NonNullable<Slots[Name]>;
}
