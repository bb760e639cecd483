// The picture that Export saves.

import { computed } from "@preact/signals";
import { type Picture, pictures } from "../../model/picture.ts";
import { options } from "../../model/state.ts";
import type { Figure } from "../../scene/shapes.ts";
import { filling } from "../../ui/slots.tsx";
import { openTab } from "../../ui/Tabs.tsx";
import { onSlide, trimmed } from "./figure.ts";

/** None while the open tab has nothing drawn. The stage's picture is on offer even then, but is out of sight. */
export const shownPicture = computed<Picture | undefined>(() => {
  const [stage, ...others] = pictures.all.value;
  const isTreeOpen = openTab(filling("centreTabs"), options.value.centreTab).id === "tree";
  return isTreeOpen ? stage : others.at(-1);
});

export function figureOf({ scene, showsStage }: Picture, forSlide: boolean): Figure {
  const figure = showsStage ? scene(forSlide) : trimmed(scene(forSlide));
  return forSlide ? onSlide(figure) : figure;
}
