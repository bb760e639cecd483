import { lazy } from "../../ui/lazy.tsx";
import type { Feature } from "../../ui/slots.tsx";
import { RuleDetails } from "./RuleDetails.tsx";

export const graph: Feature = {
  centreTabs: [
    { id: "graph", title: "Rule graph", Panel: lazy(async () => (await import("./GraphPanel.tsx")).GraphPanel) },
  ],
  selectionDetails: [RuleDetails],
};
