// What a generated grammar offers: its name, and its neighbours as steps, so that a presenter's keys change k.

import { brief } from "../../lib/numbers.ts";
import { familyFacts, origin, showMember } from "../../model/origin.ts";
import { textNames } from "../../model/picture.ts";
import { steps } from "../../model/steps.ts";

export const namingMember = textNames.offer(
  () => origin.value && familyFacts.value && `${familyFacts.value.generator.title} ${origin.value.size}`,
);

export const steppingSizes = steps.offer(() => {
  const member = origin.value;
  const facts = familyFacts.value;
  if (!member || !facts) return undefined;
  const { generator, largest } = facts;
  const moveTo = (size: bigint) =>
    size >= generator.leastSize && size <= largest ? () => void showMember({ ...member, size }) : undefined;
  return {
    scope: "family",
    place: `${generator.sizeLabel} = ${brief(member.size)}`,
    caption: generator.title,
    next: moveTo(member.size + 1n),
    previous: moveTo(member.size - 1n),
  };
});
