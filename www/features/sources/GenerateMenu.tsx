import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Generator } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { following } from "../../lib/activity.ts";
import { brief } from "../../lib/numbers.ts";
import { sessions } from "../../model/sessions.ts";
import { load, options, source } from "../../model/state.ts";
import { IntegerField } from "../../ui/fields.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Status } from "../../ui/Status.tsx";

interface Choice {
  generator: Generator;
  size: bigint;
  parameter?: string;
}

/** Up to this many sizes, the slider has a step for each. Past it, it is logarithmic. */
const STEPS = 200;

const [listing, measuring, generating] = [0, 1, 2].map(() => new Task(sessions.files));
/** A slow generator must not replace what the user has typed since. */
export const yieldingGenerator = following(source, () => generating.cancel());

const generators = signal<Generator[]>([]);
const choice = signal<Choice | undefined>();
const largest = signal(1n);

function initial(generator: Generator): Choice {
  return { generator, size: BigInt(generator.initialSize), parameter: generator.parameter?.initial };
}

function choose(next: Choice): void {
  choice.value = next;
  measuring.run("largestSize", { id: next.generator.id, parameter: next.parameter }, (size) => (largest.value = size));
}

function generate(next: Choice): Promise<void> {
  choose(next);
  // The settings stay, so that one question can be followed from size to size.
  return generating.run("generate", { ...next, id: next.generator.id }, (text) => load(text, options.peek()));
}

function SizeSlider({ chosen }: { chosen: Choice }) {
  const [most, isLinear] = [Number(largest.value), largest.value <= STEPS];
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
        min={isLinear ? 1 : 0}
        max={isLinear ? most : STEPS}
        value={isLinear ? Number(chosen.size) : (STEPS * Math.log(Number(chosen.size))) / Math.log(most)}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      <span class="hint">up to {brief(largest.value)}</span>
    </label>
  );
}

function Form({ close }: { close: () => void }) {
  useEffect(() => {
    if (choice.peek()) return;
    listing.run("generators", undefined, (all) => {
      generators.value = all;
      choose(initial(all[0]));
    });
  }, []);
  const chosen = choice.value;
  if (!chosen) return <Status task={listing} />;
  const { generator } = chosen;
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
      {generator.parameter && (
        <label class="field">
          {generator.parameter.label}
          <input
            type="text"
            spellcheck={false}
            value={chosen.parameter}
            onInput={(event) => generate({ ...chosen, parameter: event.currentTarget.value })}
          />
        </label>
      )}
      <IntegerField
        label={generator.sizeLabel}
        least={1n}
        value={chosen.size}
        onChange={(size) => generate({ ...chosen, size })}
      />
      <SizeSlider chosen={chosen} />
      <Status task={generating} cancel={() => generating.cancel()} />
      <button type="submit">Show it</button>
    </form>
  );
}

export function GenerateMenu() {
  return (
    <Menu label="Generate" isAside>
      {(close) => <Form close={close} />}
    </Menu>
  );
}
