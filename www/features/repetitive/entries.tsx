// What the first load holds of this feature. The rest is fetched when the question is opened.
import { options } from "../../model/state.ts";
import { lazy } from "../../ui/lazy.tsx";
import { REPETITIVE } from "./question.ts";

const code = () => import("./Repetitive.tsx");

export const Body = lazy(async () => (await code()).question.Body);
export const LargePlot = lazy(async () => (await code()).LargePlot);
const SelectedPhrase = lazy(async () => (await code()).SelectedPhrase);

export function isOpen(): boolean {
  return options.value.resultTab === "more" && options.value.question === REPETITIVE.id;
}

export function PhraseDetails() {
  return isOpen() ? <SelectedPhrase /> : null;
}
