import type { Slots } from "../app/slots.ts";
import { lazy } from "../ui/lazy.tsx";

export const slots: Slots = {
  centreTabs: [
    { id: "graph", title: "Rule graph", Panel: lazy(async () => (await import("./GraphPanel.tsx")).GraphPanel) },
  ],
};
