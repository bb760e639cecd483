import type { Feature } from "../../ui/slots.tsx";
import { buildTab, FromTextButton } from "./FromText.tsx";
import { OfferRule } from "./OfferRule.tsx";
import { RebalanceButton, RebalanceStatus, yieldingRebalance } from "./Rebalance.tsx";

export const compress: Feature = {
  activities: [yieldingRebalance],
  editorActions: [RebalanceButton],
  editorMessages: [RebalanceStatus, OfferRule],
  toolbarStart: [FromTextButton],
  centreTabs: [buildTab],
};
