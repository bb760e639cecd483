import type { Slots } from "../app/slots.ts";
import { ExportMenu } from "./ExportMenu.tsx";

export const slots: Slots = { toolbarEnd: [ExportMenu] };
