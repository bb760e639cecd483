import { signal } from "@preact/signals";
import { Fragment } from "preact";
import { useEffect } from "preact/hooks";
import type { Generator, GeneratorParameter } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { activity } from "../../lib/activity.ts";
import { brief } from "../../lib/numbers.ts";
import { notify } from "../../model/notice.ts";
import { generating, type Origin, origin, showMember } from "../../model/origin.ts";
import { refusals } from "../../model/outdated.ts";
import { sessions } from "../../model/sessions.ts";
import { IntegerField, VERBATIM } from "../../ui/fields.tsx";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { FamilyWarnings } from "./messages.tsx";
import "./generate.css";

/** Up to this many sizes, the slider has a step for each. Past it, it is logarithmic. */
const STEPS = 200;

/** What a parameter means while it is left empty. */
const WHEN_EMPTY: Record<string, string> = { start: "the axiom or first letter", coding: "none" };

const listing = new Task(sessions.files);
const measuring = new Task(sessions.files);

const generators = signal<Generator[]>([]);
/** What the form shows, which need not be a word yet. */
const choice = signal<Origin | undefined>();
const largest = signal(1n);

/** Whether the field of the size holds a text that is no size. */
const isSizeRefused = signal(false);

const refusing = refusals.offer(() =>
  isSizeRefused.value || generating.failure.value ? "Nothing was generated" : undefined,
);

/** The reason goes out of sight with the form, so a notice takes it over. */
const leaving = activity(() => () => {
  const failure = generating.failure.peek();
  if (failure) notify(`Nothing was generated, and the rules stay as they were: ${failure.message}`);
  isSizeRefused.value = false;
});

function initial({ id, initialSize }: Generator): Origin {
  return { family: id, size: BigInt(initialSize), parameters: {} };
}

function choose(next: Origin): void {
  choice.value = next;
  measuring.run("describeFamily", next, (facts) => (largest.value = facts.largest));
}

function generate(next: Origin): Promise<void> {
  choose(next);
  return showMember(next);
}

/** The form opens on the member that is shown, unless it holds something that was refused. */
function open(all: Generator[]): void {
  generators.value = all;
  const shown = origin.peek();
  const isKnown = all.some(({ id }) => id === shown?.family);
  if (shown && isKnown && !generating.failure.peek()) choose(shown);
  else if (!choice.peek()) choose(initial(all[0]));
}

function SizeSlider({ chosen, least }: { chosen: Origin; least: number }) {
  const most = Number(largest.value);
  const isLinear = largest.value <= STEPS;
  const slide = (step: number) => {
    const size = BigInt(isLinear ? step : Math.round(Number((most ** (step / STEPS)).toPrecision(2))));
    generate({ ...chosen, size: size < largest.value ? size : largest.value });
  };
  return (
    <label class="field">
      <input
        type="range"
        aria-label="Size"
        aria-valuetext={brief(chosen.size)}
        min={isLinear ? least : 0}
        max={isLinear ? most : STEPS}
        value={isLinear ? Number(chosen.size) : (STEPS * Math.log(Number(chosen.size) || 1)) / Math.log(most)}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      <span class="hint">up to {brief(largest.value)}</span>
    </label>
  );
}

/** A morphism may be pasted with a rule on each line, and a field of one line would run those together. */
function Parameter({ chosen, parameter }: { chosen: Origin; parameter: GeneratorParameter }) {
  const { name, label } = parameter;
  const value = chosen.parameters[name] ?? parameter.initial;
  const field = {
    ...VERBATIM,
    value,
    placeholder: WHEN_EMPTY[name],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      generate({ ...chosen, parameters: { ...chosen.parameters, [name]: currentTarget.value } }),
  };
  const holdsRules = name === "morphism" || name === "coding";
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is its control
    <label class="field parameter">
      <span>{label}</span>
      {holdsRules ? (
        <textarea {...field} rows={Math.min(value.split("\n").length, 6)} />
      ) : (
        <input type="text" {...field} />
      )}
    </label>
  );
}

export function Form({ close }: { close: () => void }) {
  useActive(refusing, leaving);
  useEffect(() => {
    if (generators.peek().length > 0) open(generators.peek());
    else listing.run("generators", undefined, open);
  }, []);
  const chosen = choice.value;
  const generator = generators.value.find(({ id }) => id === chosen?.family);
  if (!chosen || !generator) return <Status task={listing} />;
  const submit = async (event: SubmitEvent) => {
    event.preventDefault();
    await generate(chosen);
    if (!generating.failure.peek()) close();
  };
  return (
    <form class="form" onSubmit={submit}>
      <label class="field">
        Family
        <select
          value={generator.id}
          onChange={(event) => generate(initial(generators.value[event.currentTarget.selectedIndex]))}
        >
          {generators.value.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <p class="hint">{generator.description}</p>
      {generator.parameters.map((parameter) => (
        <Fragment key={parameter.name}>
          <Parameter chosen={chosen} parameter={parameter} />
          {parameter.name === "morphism" && <FamilyWarnings />}
        </Fragment>
      ))}
      <IntegerField
        key={generator.id}
        label={generator.sizeLabel}
        least={BigInt(generator.leastSize)}
        value={chosen.size}
        onChange={(size) => generate({ ...chosen, size })}
        onRefusal={(isRefused) => (isSizeRefused.value = isRefused)}
      />
      <SizeSlider chosen={chosen} least={generator.leastSize} />
      <Status task={generating} cancel={() => generating.cancel()} />
      <button type="submit">Show it</button>
    </form>
  );
}
