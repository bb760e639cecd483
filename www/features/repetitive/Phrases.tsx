// The phrases of LZ77: followed with the view, stepped through and described.

import type { Direction, NumberedPhrase } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { Task } from "../../engine/task.ts";
import { together } from "../../lib/activity.ts";
import { counted, grouped } from "../../lib/numbers.ts";
import { noneFurther, startOfStep, takeStep } from "../../model/neighbours.ts";
import { sessions } from "../../model/sessions.ts";
import { stage } from "../../model/stage.ts";
import { hover, selection } from "../../model/state.ts";
import { visible } from "../../model/view.ts";
import type { Overlay } from "../../scene/overlay.ts";
import { goTo, Place } from "../../ui/answers.tsx";
import { Steps } from "../../ui/Steps.tsx";
import { columnStep, isPhrase, phrasePicture, sourceOf, spanOf } from "./lane.ts";
import { isMeasured } from "./state.ts";

const inView = new Query(
  sessions.tasks,
  "phrasesInView",
  () => (isMeasured() ? { ...visible.value, step: columnStep(stage.value.axis) } : null),
  isMeasured,
);

const underSelection = new Query(
  sessions.tasks,
  "phraseAt",
  () => (isMeasured() ? (selection.value?.start ?? null) : null),
  isMeasured,
);

export const followingPhrases = together(inView, underSelection);

function selectedPhrase(): NumberedPhrase | undefined {
  const found = underSelection.answer.value;
  return found && isPhrase(found.phrase, selection.value) ? found : undefined;
}

export function phraseLane(): Overlay {
  const phrases = inView.isCurrent.value ? inView.answer.value : undefined;
  const hovered = phrases?.long.find(({ phrase }) => isPhrase(phrase, hover.value));
  return phrasePicture(phrases, (hovered ?? selectedPhrase())?.phrase, stage.value.axis);
}

const stepping = new Task(sessions.tasks);

export function stepToPhrase(direction: Direction): void {
  if (!isMeasured()) return;
  const arrive = ({ phrase }: NumberedPhrase) => goTo(spanOf(phrase));
  const none = noneFurther(direction, "phrase");
  takeStep(stepping, "neighbourPhrase", { from: startOfStep(direction), direction }, { none, arrive });
}

/** For the selection's card, if the selection is a phrase. */
export function SelectedPhrase() {
  const selected = selectedPhrase();
  if (!selected) return null;
  const source = sourceOf(selected.phrase);
  const name = <strong>Phrase {grouped(selected.number)}</strong>;
  if (!source) return <p class="phrase">{name} is a new letter.</p>;
  return (
    <p class="phrase">
      {name} copies {counted(selected.phrase.length, "letter")} from <Place span={source} />
      {source.end > selected.phrase.start ? ", which it overlaps." : "."}
    </p>
  );
}

export function Phrases() {
  return (
    <section class="measure">
      <div class="row">
        <h2>LZ77 phrases</h2>
        <Steps noun="phrase" step={stepToPhrase} />
      </div>
      <p class="hint">Each is the longest copy of something that starts earlier, or a new letter.</p>
    </section>
  );
}
