// A set of lengths that is given as progressions, of any number of terms, one of which is chosen.
import type { ReadonlySignal } from "@preact/signals";
import type { Direction, Progression } from "../../../pkg/slp_playground.js";
import { brief, grouped, least, most } from "../../lib/numbers.ts";
import { options, setOptions } from "../../model/state.ts";
import { IntegerField } from "../../ui/fields.tsx";
import { Digits } from "../../ui/Num.tsx";
import { Steps } from "../../ui/Steps.tsx";

export const countOf = (set: Progression[]) => set.reduce((sum, { count }) => sum + count, 0n);
export const lastOf = ({ first, step, count }: Progression) => first + step * (count - 1n);

const chosenIndex = (set: Progression[]) => most(0n, least(options.value.term, countOf(set) - 1n));

/** The chosen length; 0 if the set is empty. */
export function chosenOf(set: Progression[]): bigint {
  let index = chosenIndex(set);
  for (const { first, step, count } of set) {
    if (index < count) return first + index * step;
    index -= count;
  }
  return 0n;
}

function Terms({ noun, set, step }: { noun: string; set: Progression[]; step: (direction: Direction) => void }) {
  const total = countOf(set);
  const chosen = chosenIndex(set);
  if (total === 0n) return null;
  let passed = 0n;
  const items = set.flatMap(({ first, step, count }) => {
    const before = passed;
    passed += count;
    const shown = new Set([0n, 1n, chosen - before, count - 2n, count - 1n].filter((at) => at >= 0n && at < count));
    return [...shown]
      .sort((a, b) => Number(a - b))
      .flatMap((at) => [
        at > 0n && !shown.has(at - 1n) && (
          <li key={`${before + at}…`} class="hint">
            … in steps of {brief(step)} …
          </li>
        ),
        <li key={`${before + at}`}>
          <button type="button" aria-pressed={before + at === chosen} onClick={() => setOptions({ term: before + at })}>
            <Digits value={first + at * step} />
          </button>
        </li>,
      ]);
  });
  return (
    <>
      <div class="row list-head">
        <span class="row" title={`From 1 to ${grouped(total)}`}>
          <IntegerField
            label="Show number"
            least={1n}
            value={chosen + 1n}
            onChange={(at) => setOptions({ term: at - 1n })}
          />
        </span>
        <Steps noun={noun} step={step} />
      </div>
      <ol class="chips" aria-label={`Every ${noun}`}>
        {items}
      </ol>
    </>
  );
}

/** The list of a set's terms, and the way to step through them. */
export function browseTerms(noun: string, answer: ReadonlySignal<Progression[] | undefined>) {
  const step = (direction: Direction) => {
    const set = answer.peek() ?? [];
    const term = chosenIndex(set) + (direction === "right" ? 1n : -1n);
    if (term >= 0n && term < countOf(set)) setOptions({ term });
  };
  const Browser = () => <Terms noun={noun} set={answer.value ?? []} step={step} />;
  return { step, browser: <Browser /> };
}
