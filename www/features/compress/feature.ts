import type { Feature } from "../../ui/slots.tsx";
import { closingPanel, FromTextButton, FromTextDock } from "./FromText.tsx";
import { RebalanceButton, RebalanceStatus, yieldingRebalance } from "./Rebalance.tsx";

export const compress: Feature = {
  activities: [closingPanel, yieldingRebalance],
  editorActions: [RebalanceButton],
  editorMessages: [RebalanceStatus],
  toolbarStart: [FromTextButton],
  centreDocks: [FromTextDock],
};
