// Whether the picture and the results answer something other than what the user last asked for.

import { computed } from "@preact/signals";
import { Offers } from "../lib/activity.ts";
import { grammar, reading } from "./grammar.ts";
import { options } from "./state.ts";

/** A feature that was asked for a grammar and made none says so, in a clause such as "Nothing was generated". */
export const refusals = new Offers<string>();

/** Why the results are those of earlier rules, as a clause; nothing if they are not. A quick reading goes unsaid. */
export const whyOutdated = computed(() => {
  if (!grammar.value) return undefined;
  const refusal = refusals.all.value.at(-1);
  if (refusal) return refusal;
  if (reading.failure.value) return "The rules have an error";
  return reading.progress.value && "The rules are still being read";
});

/** The same for the picture. That of Build is made from its own text, whatever the rules are. */
export const whyPictureOutdated = computed(() => (options.value.centreTab === "build" ? undefined : whyOutdated.value));
