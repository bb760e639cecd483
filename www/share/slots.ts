import type { Slots } from "../app/slots.ts";
import { ShareMenu, WorkMenu } from "./menus.tsx";

export const slots: Slots = { toolbarStart: [WorkMenu], toolbarEnd: [ShareMenu] };
