import type { Feature } from "../../ui/slots.tsx";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { FileBanner, FileMenu } from "./FileMenu.tsx";
import { naming } from "./naming.ts";
import { OtherReading, seekingOtherReading } from "./OtherReading.tsx";
import { yieldingFiles } from "./opening.ts";
import { ReadPasted } from "./ReadPasted.tsx";

export const sources: Feature = {
  activities: [naming, yieldingFiles, seekingOtherReading],
  editorMessages: [ReadPasted, OtherReading],
  toolbarStart: [FileMenu, ExamplesMenu],
  notices: [FileBanner],
};
