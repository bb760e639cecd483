import type { Slots } from "../app/slots.ts";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { GenerateMenu } from "./GenerateMenu.tsx";
import { OpenButton } from "./OpenButton.tsx";

export const slots: Slots = { toolbarStart: [ExamplesMenu, GenerateMenu, OpenButton] };
