import { options } from "../../model/state.ts";
import type { Feature } from "../../ui/slots.tsx";
import { Body, isOpen, LargePlot, PhraseDetails } from "./entries.tsx";
import { REPETITIVE } from "./question.ts";

/** The plot takes the centre only when it is asked to, and leaves with its question. */
const isEnlarged = () => isOpen() && options.value.centreTab === "complexity";

export const repetitive: Feature = {
  questions: [{ ...REPETITIVE, Body }],
  centreTabs: [{ id: "complexity", title: "Plot", Panel: LargePlot, isShown: isEnlarged }],
  selectionDetails: [PhraseDetails],
};
