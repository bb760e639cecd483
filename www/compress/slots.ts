import type { Slots } from "../app/slots.ts";

export const slots: Slots = {};
