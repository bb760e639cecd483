import type { Feature } from "../../ui/slots.tsx";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { FileBanner, FileMenu } from "./FileMenu.tsx";
import { GenerateMenu, yieldingGenerator } from "./GenerateMenu.tsx";
import { yieldingFiles } from "./opening.ts";
import { ReadPasted } from "./ReadPasted.tsx";

export const sources: Feature = {
  activities: [yieldingFiles, yieldingGenerator],
  editorMessages: [ReadPasted],
  toolbarStart: [FileMenu, ExamplesMenu, GenerateMenu],
  notices: [FileBanner],
};
