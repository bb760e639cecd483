// The texts of a state that a user may have typed: its grammar, and the options that are declared as `typed`.

import type { Typed } from "../../lib/option.ts";
import type { Source } from "../../lib/source.ts";
import { DECLARED } from "../../model/options.ts";
import { linkTo, optionsIn, type Unchecked } from "../../model/snapshot.ts";
import { currentScreen } from "./screen.ts";

/** The grammar needs no label, and its file is named after its format. */
export interface Text extends Pick<Typed, "noun">, Partial<Omit<Typed, "noun">> {
  /** "source", or the name of the option. */
  name: string;
  content: Source;
}

/** The grammar, and then the other texts that are not blank. */
export function textsIn(state: Unchecked): Text[] {
  const options = optionsIn(state);
  const texts: Text[] = [{ name: "source", noun: "grammar", content: state.source }];
  for (const [name, { typed }] of Object.entries(DECLARED)) {
    const content = options[name];
    if (typed && typeof content === "string" && /\S/.test(content)) texts.push({ ...typed, name, content });
  }
  return texts;
}

/** Those that a link to the screen holds. */
export function shownTexts(): Text[] {
  return textsIn(linkTo(currentScreen()));
}

/** Those that were typed in an entry of saved work. If it does not say which, any of them may have been. */
export function typedTexts(work: Unchecked): Text[] {
  const texts = textsIn(work);
  const typed = texts.filter(({ name }) => Array.isArray(work.typed) && work.typed.includes(name));
  return typed.length > 0 ? typed : texts;
}
