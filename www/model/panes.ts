// How the page is laid out. It is in the options, so a link opens as its sender saw it.

import { computed } from "@preact/signals";
import { Offers } from "../lib/activity.ts";
import { options, setOptions } from "./state.ts";

export const isPresenting = computed(() => options.value.mode === "present");

export function setPresenting(isOn: boolean): void {
  setOptions({ mode: isOn ? "present" : "explore" });
}

export const SIDE_PANES = ["editor", "results", "selection"] as const;
export type SidePane = (typeof SIDE_PANES)[number];

/**
 * While something is offered, only the side panes that every offer lists exist. On a small screen,
 * the first of the latest offer opens as the sheet.
 */
export const shownPanes = new Offers<SidePane[]>();

export const sidePanes = computed(() =>
  SIDE_PANES.filter((pane) => shownPanes.all.value.every((offer) => offer.includes(pane))),
);
