import type { Slots } from "../app/slots.ts";
import { HowFound, StepperDock } from "./entries.tsx";

export const slots: Slots = {
  centreDocks: [StepperDock],
  selectionActions: [HowFound],
};
