// Where features are wired in: an import and an entry each. The order here is the order on the page.
import type { ComponentType } from "preact";
import { resultTab } from "../results/KindPanel.tsx";
import { ZoomToSelection } from "../selection/actions.tsx";
import { ExamplesMenu } from "../sources/ExamplesMenu.tsx";
import { GenerateMenu } from "../sources/GenerateMenu.tsx";
import { OpenButton } from "../sources/OpenButton.tsx";
import { TreePanel } from "../stage/TreePanel.tsx";
import type { Selection } from "../store/state.ts";
import type { Tab } from "../ui/Tabs.tsx";
import { SettingsMenu } from "./SettingsMenu.tsx";

/** Ways to get a grammar. */
export const toolbarStart: ComponentType[] = [ExamplesMenu, GenerateMenu, OpenButton];

/** Things to do with the page. */
export const toolbarEnd: ComponentType[] = [SettingsMenu];

export const centreTabs: Tab[] = [{ id: "tree", title: "Tree", Panel: TreePanel }];

/** Bars under the centre pane's tab, such as the controls of a walk-through. One that is idle renders nothing. */
export const centreDocks: ComponentType[] = [];

export const resultTabs: Tab[] = [resultTab("runs"), resultTab("squares"), resultTab("palindromes")];

/** Buttons under the selection's description. One that does not apply renders nothing. */
export const selectionActions: ComponentType<{ selection: Selection }>[] = [ZoomToSelection];
