// What the first load holds of the stepper.
import type { Selection } from "../../lib/selection.ts";
import { explainSelection, isExplainable, walked } from "../../model/walk.ts";
import { lazy } from "../../ui/lazy.tsx";

const Stepper = lazy(async () => (await import("./stepper/Stepper.tsx")).Stepper);

export function StepperDock() {
  return walked.value ? <Stepper /> : null;
}

export function HowFound({ selection }: { selection: Selection }) {
  if (!isExplainable(selection)) return null;
  return (
    <button type="button" id="how-found" onClick={() => explainSelection()}>
      How was it found?
    </button>
  );
}
