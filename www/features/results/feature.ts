import { KINDS } from "../../kinds/index.ts";
import type { Feature } from "../../ui/slots.tsx";
import { resultTab, witnesses } from "./KindPanel.tsx";
import { listing } from "./listing.ts";

export const results: Feature = { activities: [listing, witnesses], resultTabs: KINDS.map(resultTab) };
