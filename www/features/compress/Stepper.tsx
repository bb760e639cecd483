// Steps through RePair, LZ78 or LZ77 on a short text.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Answer } from "../../engine/calls.ts";
import { Task } from "../../engine/task.ts";
import { type Stepped, stepped, stepsDone } from "../../model/fromText.ts";
import { sessions } from "../../model/sessions.ts";
import { Status } from "../../ui/Status.tsx";
import { type Tab, Tabs } from "../../ui/Tabs.tsx";
import { Factors } from "./Factors.tsx";
import { Rounds } from "./Rounds.tsx";

/** More letters than this do not fit on a screen. */
const LONGEST_STEPPED = 500;

const tracing = new Task(sessions.reader);
const traces = signal<Answer<"compressorSteps"> | undefined>();

function Steps({ method }: { method: Stepped }) {
  if (!traces.value) return null;
  const { text, repair, ...factors } = traces.value;
  const last = method === "repair" ? repair.rounds.length : factors[method].length;
  const done = Math.min(stepsDone.value, last);
  // A disabled button would lose the focus.
  const move = (label: string, to: number) => (
    <button
      type="button"
      aria-disabled={to < 0 || to > last}
      onClick={() => (stepsDone.value = Math.max(0, Math.min(to, last)))}
    >
      {label}
    </button>
  );
  return (
    <div class="steps">
      <div class="row">
        <span class="buttons">
          {move("Back", done - 1)}
          {move("Next", done + 1)}
        </span>
        <input
          type="range"
          aria-label="Steps done"
          max={last}
          value={done}
          onInput={(event) => (stepsDone.value = event.currentTarget.valueAsNumber)}
        />
        <span class="hint">
          {done} of {last}
        </span>
      </div>
      {method === "repair" ? (
        <Rounds trace={repair} done={done} />
      ) : (
        <Factors method={method} letters={[...text]} factors={factors[method]} done={done} />
      )}
    </div>
  );
}

const TABS: Tab[] = Object.entries({ repair: "RePair", lz78: "LZ78", lz77: "LZ77" }).map(([id, title]) => ({
  id,
  title,
  Panel: () => <Steps method={id as Stepped} />,
}));

function choose(id: string): void {
  [stepped.value, stepsDone.value] = [id as Stepped, 0];
}

export function Stepper({ text, length }: { text: string; length: number }) {
  const isShort = length <= LONGEST_STEPPED;
  useLayoutEffect(() => {
    if (isShort) tracing.run("compressorSteps", text, (answer) => (traces.value = answer), { brief: true });
  }, [text, isShort]);
  if (!isShort) return <p class="hint">A text of at most {LONGEST_STEPPED} letters can be followed step by step.</p>;
  if (tracing.failure.value) return <Status task={tracing} />;
  return (
    <div class="compress-stepper">
      <Tabs label="Compressors step by step" tabs={TABS} chosen={stepped.value} choose={choose}>
        <h3 class="hint">Step by step</h3>
      </Tabs>
    </div>
  );
}
