import type { Slots } from "../app/slots.ts";
import { FromTextButton, FromTextDock } from "./FromText.tsx";

export const slots: Slots = { toolbarStart: [FromTextButton], centreDocks: [FromTextDock] };
