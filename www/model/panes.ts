// How the page is laid out. It is in the options, so a link opens as its sender saw it.

import { computed, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { Offers } from "../lib/activity.ts";
import { options, setOptions } from "./state.ts";

export const isPresenting = computed(() => options.value.mode === "present");

export function setPresenting(isOn: boolean): void {
  setOptions({ mode: isOn ? "present" : "explore" });
}

const SIDE_PANES = ["editor", "results", "selection"] as const;
export type SidePane = (typeof SIDE_PANES)[number];

/**
 * While something is offered, only the side panes that every offer lists exist. On a small screen,
 * the first of the latest offer opens as the sheet.
 */
export const shownPanes = new Offers<SidePane[]>();

/** A panel that belongs to the picture, such as a table, and takes the place of the results. */
export interface Aside {
  title: string;
  Panel: ComponentType;
}

export const asides = new Offers<Aside>();
export const aside = computed(() => asides.all.value.at(-1));

export const sidePanes = computed(() => {
  const isListed = (pane: SidePane) => shownPanes.all.value.every((offer) => offer.includes(pane));
  return SIDE_PANES.filter((pane) => isListed(pane) || (pane === "results" && aside.value));
});

/** The width of a pane that is folded. */
export const FOLDED = -1;

/** Whether the screen is so small that one side pane at a time lies by the picture, as a sheet. */
export const hasSheets = signal(false);

export const openSheet = computed(() => {
  const { sheet } = options.value;
  if (sheet === "none") return sheet;
  return sidePanes.value.find((pane) => pane === sheet) ?? sidePanes.value.at(0) ?? "none";
});

export function paneTitle(pane: SidePane): string {
  return { editor: "Grammar", results: aside.value?.title ?? "Results", selection: "Selection" }[pane];
}
