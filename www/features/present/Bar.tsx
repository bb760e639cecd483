// The caption under a presented picture, and the keys that step it.

import { signal } from "@preact/signals";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { filterWords } from "../../kinds/options.ts";
import { pairingOf } from "../../kinds/pairing.ts";
import { activity } from "../../lib/activity.ts";
import { counted } from "../../lib/numbers.ts";
import { textLength } from "../../model/grammar.ts";
import { isShown, lanes } from "../../model/lanes.ts";
import { notice } from "../../model/notice.ts";
import { setPresenting } from "../../model/panes.ts";
import { selected } from "../../model/pointed.ts";
import { options } from "../../model/state.ts";
import { moveOf, speaking } from "../../model/steps.ts";
import { Hairpin } from "../../ui/Hairpin.tsx";
import { Measures, Ownership, title } from "../../ui/Sentence.tsx";
import { useActive } from "../../ui/useActive.ts";
import { fillScreen } from "./entries.tsx";

const WAYS: Record<string, "next" | "previous"> = {
  PageDown: "next",
  ArrowRight: "next",
  ArrowDown: "next",
  PageUp: "previous",
  ArrowLeft: "previous",
  ArrowUp: "previous",
};
/** Where the arrows move a caret or a value. A clicker's PageDown and PageUp still step there. */
const FIELDS = "input, select, textarea, .cm-editor";

const isFullScreen = signal(false);

function leave(): void {
  setPresenting(false);
  document.getElementById("present")?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  if (event.key === "Escape") {
    event.stopPropagation();
    leave();
    return;
  }
  const way = WAYS[event.key];
  const isTyping = event.key.startsWith("Arrow") && (event.target as Element).closest(FIELDS);
  // With nothing to step through, the keys keep their usual work.
  if (!way || isTyping || !speaking.peek()) return;
  event.preventDefault();
  event.stopPropagation();
  moveOf(way)?.();
}

/** In full screen the browser takes Escape for itself, so the end of that is the end of Present. */
function onFullScreenChange(): void {
  isFullScreen.value = document.fullscreenElement !== null;
  if (!isFullScreen.value) leave();
}

const presenting = activity(() => {
  isFullScreen.value = Boolean(document.fullscreenElement);
  // Before the picture, the editor or a stepper can take the key.
  document.addEventListener("keydown", onKeyDown, { capture: true });
  document.addEventListener("fullscreenchange", onFullScreenChange);
  document.querySelector<HTMLElement>(".picture")?.focus({ focusVisible: false } as FocusOptions);
  return () => {
    document.removeEventListener("keydown", onKeyDown, { capture: true });
    document.removeEventListener("fullscreenchange", onFullScreenChange);
    if (document.fullscreenElement) document.exitFullscreen();
  };
});

/** A count whose magnitude never breaks over two lines. */
const unbroken = (value: bigint, noun: string) => counted(value, noun).replace(" × ", "\u00a0×\u00a0");

function Totals() {
  const known = KINDS.filter(isShown).flatMap((kind) => {
    const answer = lanes[kind].totals.answer.value;
    const { words, fullNoun } = kindOf(kind);
    const filters = filterWords(kind, options.value);
    if (!answer) return [];
    return unbroken(answer.total, fullNoun?.(options.value as never) ?? words.one) + (filters && ` (${filters})`);
  });
  return `${unbroken(textLength.value, "letter")}${known.length > 0 ? `, with ${known.join(", ")}` : ""}.`;
}

/** The step's words; else the selection's; else a family's member with its totals; else what the example says. */
function Caption() {
  const stepping = speaking.value;
  const description = selected.description.value;
  if (stepping && stepping.scope !== "family") return <>{stepping.caption}</>;
  if (description) {
    return (
      <>
        <strong>{title(description)}</strong> at <Measures description={description} />.{" "}
        <Ownership description={description} />
      </>
    );
  }
  const said = notice.value?.isError ? undefined : notice.value;
  if (stepping) {
    return (
      <>
        <strong>
          {stepping.caption}, {stepping.place}.
        </strong>{" "}
        <Totals /> {said && <span class="remark">{said.text}</span>}
      </>
    );
  }
  if (!said) return <Totals />;
  return said.title ? `${said.title}. ${said.text}` : said.text;
}

/** Present has no pane for the selection, so a palindrome whose letters pair up is folded here. */
function Folded() {
  const { target, pieces = [] } = selected.description.value ?? {};
  const isMirrored = target?.type === "result" && kindOf(target.kind).isMirrored;
  if (!isMirrored || pairingOf(options.value) === "equal") return null;
  return (
    <div class="folded" data-tab={target.kind}>
      <Hairpin pieces={pieces} />
    </div>
  );
}

function Move({ way, label, sign }: { way: "next" | "previous"; label: string; sign: string }) {
  const move = moveOf(way);
  return (
    <button type="button" aria-label={label} title={label} aria-disabled={!move} onClick={move}>
      {sign}
    </button>
  );
}

export function Bar() {
  useActive(presenting);
  return (
    <section class="present-bar" aria-label="Caption">
      <div class="said">
        <p class="caption" aria-live="polite">
          <Caption />
        </p>
        {speaking.value?.controls}
      </div>
      <Folded />
      <div class="remote">
        <span class="buttons">
          {speaking.value && <Move way="previous" label="Previous step" sign="←" />}
          {speaking.value && <Move way="next" label="Next step" sign="→" />}
          {!isFullScreen.value && document.fullscreenEnabled && (
            <button type="button" onClick={fillScreen}>
              Full screen
            </button>
          )}
          <button type="button" title="Leave Present (Esc)" onClick={leave}>
            Exit
          </button>
        </span>
        <span class="hint">{speaking.value?.place}</span>
      </div>
    </section>
  );
}
