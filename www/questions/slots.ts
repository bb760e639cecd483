import type { Slots } from "../app/slots.ts";
import { lazy } from "../ui/lazy.tsx";
import { FindSelection } from "./FindSelection.tsx";

export const slots: Slots = {
  resultTabs: [{ id: "more", title: "More", Panel: lazy(async () => (await import("./MorePanel.tsx")).MorePanel) }],
  selectionActions: [FindSelection],
};
