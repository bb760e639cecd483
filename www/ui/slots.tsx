// The places on the page that features fill. With the model, it is all that they know of each other.

import type { ComponentType } from "preact";
import type { Activity } from "../lib/activity.ts";
import type { Selection } from "../lib/selection.ts";
import type { Tab } from "./Tabs.tsx";

/** A question under More. `ui/question.tsx` helps to write one. */
export interface Question {
  /** Links hold it, so it never changes. */
  id: string;
  title: string;
  /** One sentence. */
  definition: string;
  /** Mounted only while the question is open. */
  Body: ComponentType;
}

/** What a feature adds. A component that has nothing to show for now renders nothing. */
export interface Feature {
  /** What goes on for as long as the page is open. */
  activities?: Activity[];
  /** Ways to get a grammar. */
  toolbarStart?: ComponentType[];
  /** Things to do with the page. */
  toolbarEnd?: ComponentType[];
  /** Bars across the top of the page, or under the picture on a phone. */
  banners?: ComponentType[];
  /** Bars across the foot of the page. */
  footers?: ComponentType[];
  /** Messages of the class `notice`, at the foot of the picture. */
  notices?: ComponentType[];
  /** Buttons in the head of the editor. */
  editorActions?: ComponentType[];
  /** Lines under the editor. `pasted` is a text that was pasted there and is no grammar. */
  editorMessages?: ComponentType<{ pasted?: string }>[];
  centreTabs?: Tab[];
  /** The tree, the text and the lanes, for a centre tab that draws on them. */
  stage?: ComponentType[];
  /** Bars under the centre pane's tab, such as the controls of a walk-through. */
  centreDocks?: ComponentType[];
  resultTabs?: Tab[];
  /** They lead the list under More. */
  questions?: Question[];
  /** Paragraphs in the selection's description. */
  selectionDetails?: ComponentType<{ selection: Selection }>[];
  /** Buttons under it. */
  selectionActions?: ComponentType<{ selection: Selection }>[];
}

type Filling<Name extends keyof Feature> = NonNullable<Feature[Name]>;

let installed: Feature[] = [];

/** Says which features the page has. Their order is the order in every slot. */
export function install(features: Feature[]): void {
  installed = features;
}

/** What all the features put in one slot. */
export function filling<Name extends keyof Feature>(name: Name): Filling<Name> {
  return installed.flatMap((feature): unknown[] => feature[name] ?? []) as Filling<Name>;
}

type SlotProps =
  | {
      name:
        | "toolbarStart"
        | "toolbarEnd"
        | "banners"
        | "footers"
        | "notices"
        | "editorActions"
        | "stage"
        | "centreDocks";
    }
  | { name: "editorMessages"; pasted?: string }
  | { name: "selectionDetails" | "selectionActions"; selection: Selection };

/** Renders the components in one slot, each with the other props. */
export function Slot({ name, ...props }: SlotProps) {
  const components = filling(name) as ComponentType<object>[];
  return components.map((Component, at) => <Component key={at} {...props} />);
}
