import type { Slots } from "../app/slots.ts";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { FileBanner, FileMenu } from "./FileMenu.tsx";
import { GenerateMenu } from "./GenerateMenu.tsx";

export const slots: Slots = { toolbarStart: [FileMenu, ExamplesMenu, GenerateMenu], banners: [FileBanner] };
