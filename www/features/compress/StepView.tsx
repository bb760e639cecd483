// One step of a compressor: the rules so far, the forest, a caption, and the way to the next.

import { computed, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pictures } from "../../model/picture.ts";
import { base } from "../../model/positions.ts";
import { setOptions } from "../../model/state.ts";
import { steps } from "../../model/steps.ts";
import { slideOf } from "../../scene/shapes.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { createRoom, useScrollingScene } from "../../ui/useScrollingScene.ts";
import { adopt } from "./adopt.ts";
import { captionOf } from "./caption.ts";
import { figureScene } from "./figure.ts";
import { forestScene } from "./forest.ts";
import type { Frame } from "./frame.ts";
import { type List, pairList, ruleList } from "./lists.ts";
import { METHODS } from "./methods.ts";
import { sourceOf } from "./source.ts";
import { followingStep, frame, moveBy, tracing } from "./stepping.ts";
import { nameOfText } from "./text.ts";

const room = createRoom();
const scene = computed(() => forestScene(frame.value as Frame, room.size.value, base.value));
const readScene = () => scene.value;

function Caption({ shown }: { shown: Frame }) {
  return captionOf(shown, base.value).map((part, at) =>
    typeof part === "string" ? part : <code key={at}>{part.symbols}</code>,
  );
}

/** In ems: about the width of the lists. */
const LISTS = 20;

const offeringPicture = pictures.offer(() => {
  const shown = frame.value;
  if (!shown || tracing.failure.value) return undefined;
  const { width, height, em } = room.size.value;
  // On the screen the lists stand beside the forest's room.
  const withLists = { width: width + LISTS * em, height, em };
  return {
    subject: nameOfText(shown.letters.join("")),
    name: `${METHODS[shown.method].title} step ${shown.done} of ${shown.total}`,
    scene: (forSlide) => figureScene(shown, forSlide ? slideOf(withLists) : withLists, base.value),
  };
});

const offeringSteps = steps.offer(() => {
  const shown = frame.value;
  if (!shown) return undefined;
  return {
    scope: "stepper",
    place: `Step ${shown.done} of ${shown.total}`,
    caption: <Caption shown={shown} />,
    next: shown.done < shown.total ? () => moveBy(1) : undefined,
    previous: shown.done > 0 ? () => moveBy(-1) : undefined,
  };
});

function Forest() {
  const scroller = useRef<HTMLElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  useScrollingScene(scroller, canvas, room, readScene);
  useSignalEffect(() => {
    const { width, height, focus, origin } = scene.value;
    if (!canvas.current || !scroller.current) return;
    Object.assign(canvas.current.style, { width: `${width}px`, height: `${height}px` });
    const { scrollLeft, clientWidth } = scroller.current;
    // A phrase is shown with its source, if the frame can hold both.
    const from = focus - origin < 0.9 * clientWidth ? origin : focus;
    const isInSight = from > scrollLeft + 0.2 * clientWidth && focus < scrollLeft + 0.9 * clientWidth;
    scroller.current.scrollTo({ top: height, left: isInSight ? scrollLeft : (from + focus - clientWidth) / 2 });
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys must be able to scroll it
    <section ref={scroller} class="forest" aria-label="The forest over the text" tabIndex={0}>
      <canvas ref={canvas} />
    </section>
  );
}

function Listed({ name, list: { title, joint, rows, note } }: { name: string; list: List }) {
  const pane = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const marked = pane.current?.querySelector<HTMLElement>("li[class]");
    if (marked) pane.current?.scrollTo({ top: marked.offsetTop - pane.current.clientHeight / 2 });
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys must be able to scroll it
    <section ref={pane} class={`listed ${name}`} aria-label={title} tabIndex={0}>
      <h3>{title}</h3>
      <ul>
        {rows.map(({ left, right, state }) => (
          <li key={left} class={state}>
            {left} {joint} {right}
          </li>
        ))}
      </ul>
      {note && <p class="hint">{note}</p>}
    </section>
  );
}

/** A disabled button would lose the focus, so the two only say that they are. */
function Moves({ shown: { done, total, step } }: { shown: Frame }) {
  return (
    <div class="moves">
      <span class="buttons">
        <button type="button" aria-label="Previous step" aria-disabled={done === 0} onClick={() => moveBy(-1)}>
          ←
        </button>
        <button type="button" aria-disabled={done === total} onClick={() => moveBy(1)}>
          Next step
        </button>
      </span>
      <input
        type="range"
        aria-label="Steps done"
        max={total}
        value={done}
        onInput={(event) => setOptions({ buildStep: event.currentTarget.valueAsNumber })}
      />
      <span class="hint">
        {done} of {total}
      </span>
      {done === total ? (
        <button type="button" onClick={() => adopt(sourceOf(step))}>
          Use this grammar
        </button>
      ) : (
        <button type="button" onClick={() => moveBy(total)}>
          Skip to the end
        </button>
      )}
    </div>
  );
}

export function StepView() {
  useActive(followingStep, offeringPicture, offeringSteps);
  const shown = frame.value;
  if (!shown || tracing.failure.value) return <Status task={tracing} />;
  const pairs = pairList(shown);
  return (
    <>
      <div class="build-step">
        <Listed name="rules" list={ruleList(shown)} />
        <Forest />
        {pairs && <Listed name="pairs" list={pairs} />}
      </div>
      <p class="build-caption" role="status">
        <Caption shown={shown} />
      </p>
      <Moves shown={shown} />
    </>
  );
}
