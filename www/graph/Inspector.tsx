// What the selection's card adds about a rule: what it owns, and its neighbours in the graph.
import { computed, signal } from "@preact/signals";
import type { Mark, MarkFamily } from "../../pkg/slp_playground.js";
import { brief, counted } from "../format/numbers.ts";
import { spanText } from "../format/positions.ts";
import { goToResult, laneOptions, lanes } from "../results/lanes.ts";
import { short } from "../results/ResultList.tsx";
import { KIND_WORDS } from "../results/words.ts";
import { selected } from "../selection/pointed.ts";
import { Query } from "../store/query.ts";
import { type Kind, options, selection } from "../store/state.ts";
import { Num } from "../ui/Num.tsx";
import { sessions } from "../worker/session.ts";
import { firstNode } from "./draw.ts";

const PAGE = 12;

const isOpen = signal(false);
const subject = computed(() => {
  const target = selected.target.value;
  return target?.type === "node" ? { rule: target.rule, normal: options.value.normalForm } : null;
});

const possessions = (["runs", "palindromes"] as const).map((kind) => {
  const input = () => subject.value && lanes[kind].ready(subject.value);
  return { kind, query: new Query(lanes[kind].session, "owned", input, () => [laneOptions(kind), subject.value]) };
});

const neighbours = (["children", "parents"] as const).map((side) => {
  const from = signal(0);
  selection.subscribe(() => (from.value = 0));
  const input = () =>
    isOpen.value && subject.value ? { ...subject.value, side, from: from.value, limit: PAGE } : null;
  return { side, from, query: new Query(sessions.reader, "relatives", input, () => null) };
});

function Family({ kind, family: { first, last, count } }: { kind: Kind; family: MarkFamily }) {
  const link = (mark: Mark) => (
    <>
      <button type="button" class="link" onClick={() => goToResult(kind, mark)}>
        {spanText(mark, short)}
      </button>
      , {KIND_WORDS[kind].unit} {brief(mark.unit)}
    </>
  );
  return (
    <li data-tab={kind}>
      {count > 1n ? `${counted(count, KIND_WORDS[kind].one)} from` : `A ${KIND_WORDS[kind].one} at`} {link(first)}
      {count > 1n && <> to {link(last)}</>}
    </li>
  );
}

function Families({ kind, query }: (typeof possessions)[number]) {
  const { longest = [], familyCount = 0 } = query.answer.value ?? {};
  return (
    <>
      {longest.map((family, at) => (
        <Family key={at} kind={kind} family={family} />
      ))}
      {longest.length < familyCount && (
        <li class="hint">
          These are the longest {longest.length} of {brief(familyCount)} families of {kind}.
        </li>
      )}
    </>
  );
}

function Neighbours({ side, from, query }: (typeof neighbours)[number]) {
  const { total = 0, rules = [] } = query.answer.value ?? {};
  const title = side === "children" ? "Uses" : "Used by";
  if (total === 0) return null;
  return (
    <ul class="chips" aria-label={title}>
      <li class="hint">
        {title} {total > PAGE && `${brief(from.value + 1)}–${brief(from.value + rules.length)} of ${brief(total)}`}
      </li>
      {rules.map((rule, at) => (
        <li key={at}>
          <button type="button" onClick={() => (selection.value = firstNode(rule))}>
            {rule.name}
          </button>
        </li>
      ))}
      {total > PAGE && (
        <li>
          <button
            type="button"
            class="link"
            onClick={() => (from.value = from.value + PAGE < total ? from.value + PAGE : 0)}
          >
            Next
          </button>
        </li>
      )}
    </ul>
  );
}

function Owns({ kind, query }: (typeof possessions)[number]) {
  const answer = query.answer.value;
  return (
    <span data-tab={kind}>
      {answer?.isComplete === false && "at least "}
      <strong>{answer ? <Num value={answer.total} /> : "…"}</strong>{" "}
      {answer?.total === 1n ? KIND_WORDS[kind].one : kind}
    </span>
  );
}

export function Inspector() {
  return (
    <>
      <p>
        Each of its nodes owns <Owns {...possessions[0]} /> and <Owns {...possessions[1]} />.
      </p>
      <details class="inspector" open={isOpen.value} onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
        <summary>Its neighbours, and what it owns</summary>
        {neighbours.map((it) => (
          <Neighbours key={it.side} {...it} />
        ))}
        <ul aria-label="Owned at its first node">
          {possessions.map((it) => (
            <Families key={it.kind} {...it} />
          ))}
        </ul>
      </details>
    </>
  );
}
