import type { Feature } from "../../ui/slots.tsx";
import { ShareMenu, WorkMenu } from "./menus.tsx";
import { seekingNode } from "./nodes.ts";
import { watchingStorage } from "./work.ts";

export const share: Feature = {
  activities: [seekingNode, watchingStorage],
  toolbarStart: [WorkMenu],
  toolbarEnd: [ShareMenu],
};
