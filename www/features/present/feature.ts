import type { Feature } from "../../ui/slots.tsx";
import { PresentButton, PresentFooter } from "./entries.tsx";

export const present: Feature = { toolbarEnd: [PresentButton], footers: [PresentFooter] };
