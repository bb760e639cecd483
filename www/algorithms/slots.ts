import type { Slots } from "../app/slots.ts";
import { lazy } from "../ui/lazy.tsx";
import { HowFound, StepperDock } from "./entries.tsx";

export const slots: Slots = {
  centreTabs: [
    { id: "algorithms", title: "Algorithms", Panel: lazy(async () => (await import("./views/Panel.tsx")).Panel) },
  ],
  centreDocks: [StepperDock],
  selectionActions: [HowFound],
};
