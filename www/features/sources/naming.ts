import { origin } from "../../model/origin.ts";
import { textNames } from "../../model/picture.ts";
import { source } from "../../model/state.ts";
import { examples } from "./examples.ts";
import { attempt } from "./opening.ts";

/** Names the text after its example, its family or its file, for as long as it is unchanged. */
export const naming = textNames.offer(() => {
  const example = examples.find((it) => it.source === source.value);
  const member = origin.value && `${origin.value.family} ${origin.value.size}`;
  return example?.title ?? member ?? attempt.value?.files[0].name.replace(/(\.\w+){1,2}$/, "");
});
