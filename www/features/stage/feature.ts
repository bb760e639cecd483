import type { Feature } from "../../ui/slots.tsx";
import { letters, offeringPicture, tree } from "./scene.ts";
import { TreePanel } from "./TreePanel.tsx";

export const stage: Feature = {
  activities: [tree, letters, offeringPicture],
  centreTabs: [{ id: "tree", title: "Tree", Panel: TreePanel }],
  stage: [TreePanel],
};
