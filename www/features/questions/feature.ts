import { lazy } from "../../ui/lazy.tsx";
import type { Feature } from "../../ui/slots.tsx";
import { FindSelection } from "./FindSelection.tsx";

export const questions: Feature = {
  resultTabs: [{ id: "more", title: "More", Panel: lazy(async () => (await import("./MorePanel.tsx")).MorePanel) }],
  selectionActions: [FindSelection],
};
