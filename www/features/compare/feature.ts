import { lazy } from "../../ui/lazy.tsx";
import type { Feature } from "../../ui/slots.tsx";
import { COMPARE } from "./question.ts";

export const compare: Feature = {
  questions: [{ ...COMPARE, Body: lazy(async () => (await import("./Compare.tsx")).comparison.Body) }],
};
