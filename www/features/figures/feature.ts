import type { Feature } from "../../ui/slots.tsx";
import { ExportMenu } from "./ExportMenu.tsx";

export const figures: Feature = { toolbarEnd: [ExportMenu] };
