import { describingFamily, yieldingGenerator } from "../../model/origin.ts";
import type { Feature } from "../../ui/slots.tsx";
import { GenerateMenu } from "./GenerateMenu.tsx";
import { steppingSizes } from "./steps.ts";

export const generate: Feature = {
  activities: [yieldingGenerator, describingFamily, steppingSizes],
  toolbarStart: [GenerateMenu],
};
