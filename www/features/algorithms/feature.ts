import { lazy } from "../../ui/lazy.tsx";
import type { Feature } from "../../ui/slots.tsx";
import { HowFound, StepperDock } from "./entries.tsx";

export const algorithms: Feature = {
  centreTabs: [
    { id: "algorithms", title: "Algorithms", Panel: lazy(async () => (await import("./views/Panel.tsx")).Panel) },
  ],
  centreDocks: [StepperDock],
  selectionActions: [HowFound],
};
