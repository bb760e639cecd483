import type { ComponentType } from "preact";
import { laneOptions, lanes } from "../results/lanes.ts";
import { KIND_WORDS } from "../results/words.ts";
import { Query } from "../store/query.ts";
import { KINDS, type Selection, selection } from "../store/state.ts";
import { Cells } from "../ui/Cells.tsx";
import { lazy } from "../ui/lazy.tsx";
import { Num } from "../ui/Num.tsx";
import type { Description } from "./calls.ts";
import { Hairpin } from "./Hairpin.tsx";
import { selected } from "./pointed.ts";
import { Measures, Ownership, title } from "./Sentence.tsx";
import "./selection.css";

const Inspector = lazy(async () => (await import("../graph/Inspector.tsx")).Inspector);

const counts = KINDS.map((kind) => {
  const input = () => {
    const target = selected.target.value;
    return target && target.type !== "result"
      ? lanes[kind].ready({ span: { start: target.start, end: target.end } })
      : null;
  };
  return { kind, query: new Query(lanes[kind].session, "countIn", input, () => laneOptions(kind)) };
});

function Counts() {
  return (
    <div>
      <p class="hint">Taken as a text of its own, at any length:</p>
      <ul class="counts">
        {counts.map(({ kind, query: { answer } }) => (
          <li key={kind} data-tab={kind}>
            <strong>{answer.value === undefined ? "…" : <Num value={answer.value} />}</strong>{" "}
            {answer.value === 1n ? KIND_WORDS[kind].one : kind}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Words({ description }: { description: Description }) {
  const { target, pieces } = description;
  return (
    <>
      <p>
        <strong>{title(description)}</strong> at <Measures description={description} />
      </p>
      {target.type === "result" && target.kind === "palindromes" && <Hairpin pieces={pieces} />}
      {target.type !== "result" && (
        <p class="letters">
          <Cells text={pieces[0]} />
        </p>
      )}
      <p>
        <Ownership description={description} />
      </p>
      {target.type === "node" && <Inspector />}
      {target.type !== "result" && <Counts />}
    </>
  );
}

export function SelectionCard({ actions }: { actions: ComponentType<{ selection: Selection }>[] }) {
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
          {actions.map((Action, at) => (
            <Action key={at} selection={target} />
          ))}
          <button type="button" title="Clear the selection (Esc)" onClick={() => (selection.value = null)}>
            Clear
          </button>
        </div>
      )}
    </section>
  );
}
