// The measures of the text, asked while the question is open.
import { ask } from "../../ui/question.tsx";
import { REPETITIVE } from "./question.ts";

export const asked = ask(REPETITIVE.id, "repetitiveness", () => true);

/** The worker has the measures, so every further call about them is quick. */
export const isMeasured = () => asked.current.value !== undefined;
