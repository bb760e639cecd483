import { describingFamily, yieldingGenerator } from "../../model/origin.ts";
import type { Feature } from "../../ui/slots.tsx";
import { GenerateMenu } from "./GenerateMenu.tsx";
import { FamilyWarnings, OfferMorphism } from "./messages.tsx";
import { namingMember, steppingSizes } from "./offers.ts";

export const generate: Feature = {
  activities: [yieldingGenerator, describingFamily, namingMember, steppingSizes],
  editorMessages: [OfferMorphism, FamilyWarnings],
  toolbarStart: [GenerateMenu],
};
