// How repetitive? The bound on a grammar's size, the phrases of LZ77, and what is distinct in the text.
import { brief, grouped } from "../../lib/numbers.ts";
import { records } from "../../model/positions.ts";
import { Num } from "../../ui/Num.tsx";
import { define } from "../../ui/question.tsx";
import { Bound } from "./Bound.tsx";
import { Complexity, countOfLength } from "./Complexity.tsx";
import type { Repetitiveness } from "./calls.ts";
import { followingPhrases, Phrases, phraseLane, stepToPhrase } from "./Phrases.tsx";
import { REPETITIVE } from "./question.ts";
import { asked } from "./state.ts";
import "./repetitive.css";

export { LargePlot } from "./Complexity.tsx";
export { SelectedPhrase } from "./Phrases.tsx";

function Richness({ palindromes, length }: Repetitiveness) {
  if (palindromes === length) {
    return (
      <p>
        The text is <strong>rich</strong> in palindromes: it has one for each letter, and no text has more.
      </p>
    );
  }
  return (
    <p>
      The text is <strong>not rich</strong> in palindromes. That would take one for each letter:{" "}
      {brief(length - palindromes)} more.
    </p>
  );
}

function Distinct() {
  const found = asked.query.answer.value;
  if (!found) return null;
  return (
    <section class="measure">
      <h2>Each counted once</h2>
      <dl class="distinct">
        {found.distinct.map(({ id, title, definition, count }) => (
          <div key={id}>
            <dt title={definition}>{title}</dt>
            <dd>
              <Num value={count} />
            </dd>
          </div>
        ))}
      </dl>
      <Richness {...found} />
    </section>
  );
}

function Separators() {
  const count = records.value.length - 1;
  if (count < 1) return null;
  return (
    <p class="hint">
      {count === 1
        ? "Every figure here counts the separator between the two records as a letter of its own."
        : `Every figure here counts the ${grouped(count)} separators between the records, each as a letter of its own.`}
    </p>
  );
}

export const question = define(asked, {
  ...REPETITIVE,
  activities: [followingPhrases, countOfLength],
  step: stepToPhrase,
  say: (found) => (
    <>
      <Separators />
      <Bound {...found} />
    </>
  ),
  browser: (
    <>
      <Phrases />
      <Complexity />
      <Distinct />
    </>
  ),
  draw: phraseLane,
});
