import { LONG } from "../../lib/numbers.ts";
import { grammar } from "../../model/grammar.ts";
import type { Picture } from "../../model/picture.ts";
import { textNames } from "../../model/picture.ts";
import { spanText } from "../../model/positions.ts";
import { options } from "../../model/state.ts";
import { steps } from "../../model/steps.ts";
import { showsAll, visible } from "../../model/view.ts";

/** Letters and digits joined by hyphens, which every file system and LaTeX's `\input` take. */
function slug(words: string): string {
  const plain = words.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 60);
}

function textName({ subject }: Picture): string {
  if (subject !== undefined) return slug(subject) || "text";
  return slug(textNames.all.value.at(0) ?? "") || `slp-of-${grammar.value?.size ?? 0}-rules`;
}

/** The step of a search that the stage shows, or else its positions if it shows only some. */
function placeOnStage(): string {
  const stepper = steps.all.value.find(({ scope }) => scope === "stepper");
  if (stepper) return stepper.place;
  return showsAll.value || visible.value.end >= LONG ? "" : spanText(visible.value, String);
}

/** Such as "fibonacci-word-8-tree-4-15": the text, the view, and the positions or the step that it shows. */
export function figureName(picture: Picture): string {
  const { name = options.value.centreTab, showsStage } = picture;
  return `${textName(picture)}-${slug(`${name} ${showsStage ? placeOnStage() : ""}`)}`;
}
