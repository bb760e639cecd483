import type { Feature } from "../../ui/slots.tsx";
import { SettingsMenu } from "./SettingsMenu.tsx";

export const settings: Feature = { toolbarEnd: [SettingsMenu] };
