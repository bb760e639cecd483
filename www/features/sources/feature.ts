import type { Feature } from "../../ui/slots.tsx";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { FileBanner, FileMenu } from "./FileMenu.tsx";
import { naming } from "./naming.ts";
import { yieldingFiles } from "./opening.ts";
import { ReadPasted } from "./ReadPasted.tsx";

export const sources: Feature = {
  activities: [naming, yieldingFiles],
  editorMessages: [ReadPasted],
  toolbarStart: [FileMenu, ExamplesMenu],
  notices: [FileBanner],
};
