import { LONG } from "../../lib/numbers.ts";
import { grammar } from "../../model/grammar.ts";
import type { Picture } from "../../model/picture.ts";
import { textNames } from "../../model/picture.ts";
import { spanText } from "../../model/positions.ts";
import { options } from "../../model/state.ts";
import { speaking } from "../../model/steps.ts";
import { showsAll, visible } from "../../model/view.ts";

/** Letters and digits joined by hyphens, which every file system and LaTeX's `\input` take. */
function slug(words: string): string {
  const plain = words.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 60);
}

/** Such as "fibonacci-word-8-tree-4-15": the text, the view, and the positions or the step that it shows. */
export function figureName({ name = options.value.centreTab }: Picture): string {
  const text = slug(textNames.all.value.at(0) ?? "") || `slp-of-${grammar.value?.size ?? 0}-rules`;
  const step = speaking.value?.scope === "stepper" ? speaking.value.place : undefined;
  const positions = showsAll.value || visible.value.end >= LONG ? "" : spanText(visible.value, String);
  return `${text}-${slug(`${name} ${step ?? positions}`)}`;
}
