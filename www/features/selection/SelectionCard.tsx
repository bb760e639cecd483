import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { engineOptions, withoutFilters } from "../../kinds/options.ts";
import type { Description } from "../../model/calls/selection.ts";
import { lanes } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { options, selection } from "../../model/state.ts";
import { Cells } from "../../ui/Cells.tsx";
import { Hairpin } from "../../ui/Hairpin.tsx";
import { Num } from "../../ui/Num.tsx";
import { Measures, Ownership, title } from "../../ui/Sentence.tsx";
import { Slot } from "../../ui/slots.tsx";
import { useActive } from "../../ui/useActive.ts";
import "./selection.css";

const counts = KINDS.map((kind) => {
  const settings = () => engineOptions(kind, withoutFilters(options.value));
  const input = () => {
    const target = selected.target.value;
    if (!target || target.type === "result" || !lanes[kind].totals.isCurrent.value) return null;
    return { kind, query: { ...settings(), start: target.start, end: target.end } };
  };
  return { kind, query: new Query(lanes[kind].session, "countIn", input, settings) };
});

function Counts() {
  return (
    <div>
      <p class="hint">Taken as a text of its own, without filters:</p>
      <ul class="counts">
        {counts.map(({ kind, query: { answer } }) => (
          <li key={kind} data-tab={kind}>
            <strong>{answer.value === undefined ? "…" : <Num value={answer.value} />}</strong>{" "}
            {answer.value === 1n ? kindOf(kind).words.one : kind}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** A palindrome as it is read, and then folded. */
function Palindrome({ pieces }: Pick<Description, "pieces">) {
  const [left, gap, right] = pieces;
  return (
    <>
      <p class="letters arms">
        <b>
          <Cells text={left} />
        </b>
        {gap.head && <Cells text={gap} />}
        <b>
          <Cells text={right} />
        </b>
      </p>
      <Hairpin pieces={pieces} />
    </>
  );
}

function Words({ description }: { description: Description }) {
  const { target, pieces } = description;
  return (
    <>
      <p>
        <strong>{title(description)}</strong> at <Measures description={description} />
      </p>
      {target.type === "result" && kindOf(target.kind).isMirrored && <Palindrome pieces={pieces} />}
      {target.type !== "result" && (
        <p class="letters">
          <Cells text={pieces[0]} />
        </p>
      )}
      <p>
        <Ownership description={description} />
      </p>
      <Slot name="selectionDetails" selection={target} />
      {target.type !== "result" && <Counts />}
    </>
  );
}

export function SelectionCard() {
  useActive(...counts.map(({ query }) => query));
  const description = selected.description.value;
  const target = description?.target;
  return (
    <section
      class="pane selection"
      aria-label="Selection"
      data-tab={target?.type === "result" ? target.kind : undefined}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="words" aria-live="polite" tabIndex={0}>
        {description ? (
          <Words description={description} />
        ) : (
          <p class="hint">
            Click a result, a node or a rule to have it explained. Drag over the text to count in a range.
          </p>
        )}
      </div>
      {target && (
        <div class="buttons">
          <Slot name="selectionActions" selection={target} />
          <button type="button" title="Clear the selection (Esc)" onClick={() => (selection.value = null)}>
            Clear
          </button>
        </div>
      )}
    </section>
  );
}
