// "How was it found?": the bar under the tree, and what it draws there.

import { computed, signal, untracked } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { Query } from "../../../engine/query.ts";
import { kindOf, OWNED_KINDS } from "../../../kinds/index.ts";
import { activity, reaction } from "../../../lib/activity.ts";
import type { Kind } from "../../../lib/selection.ts";
import { laneOptions, lanes } from "../../../model/lanes.ts";
import { overlays } from "../../../model/picture.ts";
import { options, setOptions } from "../../../model/state.ts";
import { steps } from "../../../model/steps.ts";
import { present } from "../../../model/view.ts";
import { stopExplaining, walked } from "../../../model/walk.ts";
import { clamp } from "../../../scene/shapes.ts";
import { Status } from "../../../ui/Status.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { figure } from "../figure.ts";
import type { Frame } from "./frames.ts";
import { framesOf, ROWS } from "./frames.ts";
import "./stepper.css";

/** Milliseconds for each step while playing. */
const PACE = 3500;

/** Asks the worker that has the analysis already. */
function tracing(kind: Kind) {
  const input = () => (walked.value?.kind === kind ? lanes[kind].ready({ target: walked.value }) : null);
  return new Query(lanes[kind].session, "searchTrace", input, () => [walked.value, laneOptions(kind)]);
}

const traces = Object.fromEntries(OWNED_KINDS.map((kind) => [kind, tracing(kind)]));

const search = computed(() => {
  const query = walked.value && traces[walked.value.kind];
  return query?.isCurrent.value ? query.answer.value : undefined;
});
const frames = computed(() => (search.value ? framesOf(search.value) : []));
const index = computed(() => clamp(Math.floor(options.value.walkStep), 0, frames.value.length - 1));
const current = computed(() => frames.value.at(index.value));
const isLast = computed(() => index.value >= frames.value.length - 1);
const playing = signal(false);

const drawing = overlays.offer(() => {
  if (!search.value || !current.value) return undefined;
  const { rule, frame, boundary, target } = search.value;
  const { title, rows, spans } = current.value;
  const { paint } = kindOf(target.kind).look;
  return {
    alone: true,
    spans,
    nodes: rule === null ? [] : [{ rule, ...frame, paint }],
    boundaries: [{ at: boundary, paint }],
    lane: figure(title, rows, ROWS),
  };
});

const focusing = reaction(() => {
  const focus = current.value?.focus;
  if (focus) untracked(() => present(focus));
});

const advancing = reaction(() => {
  if (!playing.value) return undefined;
  const next = index.value + 1;
  if (isLast.value) playing.value = false;
  const timer = setTimeout(() => setOptions({ walkStep: next }), PACE);
  return () => clearTimeout(timer);
});

function go(step: number): void {
  playing.value = false;
  setOptions({ walkStep: clamp(step, 0, frames.peek().length - 1) });
}

function togglePlay(): void {
  if (isLast.peek()) go(0);
  playing.value = !playing.peek();
}

function close(): void {
  stopExplaining();
  document.getElementById("how-found")?.focus();
}

const back = () => go(index.peek() - 1);
const forward = () => go(index.peek() + 1);

const KEYS: Record<string, () => void> = {
  ArrowLeft: back,
  ArrowRight: forward,
  Home: () => go(0),
  End: () => go(Infinity),
  Escape: close,
};

function onKeyDown(event: KeyboardEvent): void {
  const action = KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

function Caption({ title, sentence }: Frame) {
  return (
    <>
      <strong>{title}.</strong> {sentence}
    </>
  );
}

const offeringSteps = steps.offer(
  () =>
    current.value && {
      scope: "stepper",
      place: `Step ${index.value + 1} of ${frames.value.length}`,
      caption: <Caption {...current.value} />,
      previous: index.value > 0 ? back : undefined,
      next: isLast.value ? undefined : forward,
    },
);

const pausing = activity(() => () => (playing.value = false));

export function Stepper() {
  useActive(...Object.values(traces), drawing, focusing, advancing, pausing, offeringSteps);
  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // A lesson or a link that opens the stepper keeps the focus where it is.
    if (document.activeElement?.id !== "how-found") return;
    next.current?.focus({ preventScroll: true });
    next.current?.closest(".pane")?.scrollIntoView({ block: "nearest" });
  }, []);
  const kind = walked.value?.kind ?? OWNED_KINDS[0];
  const frame = current.value;
  const task = lanes[kind].totals.isCurrent.value ? traces[kind] : lanes[kind].totals;
  return (
    <section class="stepper" aria-label="How it was found" onKeyDown={onKeyDown}>
      <div class="buttons">
        <button type="button" title="Previous step (←)" aria-disabled={index.value === 0} onClick={back}>
          Back
        </button>
        <button type="button" ref={next} title="Next step (→)" aria-disabled={isLast.value} onClick={forward}>
          Next
        </button>
        <button type="button" class="play" onClick={togglePlay}>
          {playing.value ? "Pause" : "Play"}
        </button>
        <ol aria-label="Steps">
          {frames.value.map(({ title }, at) => (
            <li key={at}>
              <button
                type="button"
                tabIndex={-1}
                title={title}
                aria-current={at === index.value ? "step" : undefined}
                onClick={() => go(at)}
              >
                {at + 1}
              </button>
            </li>
          ))}
        </ol>
        <button type="button" title="Close the steps (Esc)" onClick={close}>
          Close
        </button>
      </div>
      <Status task={task} retry={() => task.retry()} />
      <p class="sentence" aria-live="polite">
        {frame && <Caption {...frame} />}
      </p>
    </section>
  );
}
