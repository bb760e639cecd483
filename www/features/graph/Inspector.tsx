// What the selection's card adds about a rule: what it owns, and its neighbours in the graph.

import { computed, signal } from "@preact/signals";
import type { Mark, MarkFamily } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { kindOf, OWNED_KINDS } from "../../kinds/index.ts";
import { following, together } from "../../lib/activity.ts";
import { brief, counted } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { firstNode } from "../../lib/selection.ts";
import { goToResult, laneOptions, lanes } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { sessions } from "../../model/sessions.ts";
import { options, selection } from "../../model/state.ts";
import { Num } from "../../ui/Num.tsx";
import { briefPlace } from "../../ui/places.tsx";
import { useActive } from "../../ui/useActive.ts";

const PAGE = 12;

const isOpen = signal(false);
const subject = computed(() => {
  const target = selected.target.value;
  return target?.type === "node" ? { rule: target.rule, normal: options.value.normalForm } : null;
});

const possessions = OWNED_KINDS.map((kind) => {
  const input = () => subject.value && lanes[kind].ready(subject.value);
  return { kind, query: new Query(lanes[kind].session, "owned", input, () => [laneOptions(kind), subject.value]) };
});

const neighbours = (["children", "parents"] as const).map((side) => {
  const from = signal(0);
  const input = () =>
    isOpen.value && subject.value ? { ...subject.value, side, from: from.value, limit: PAGE } : null;
  const rewinding = following(selection, () => (from.value = 0));
  return { side, from, rewinding, query: new Query(sessions.reader, "relatives", input, () => null) };
});

const inspecting = together(
  ...possessions.map(({ query }) => query),
  ...neighbours.flatMap(({ rewinding, query }) => [rewinding, query]),
);

function Family({ kind, family: { first, last, count } }: { kind: Kind; family: MarkFamily }) {
  const link = (mark: Mark) => (
    <>
      <button type="button" class="link" onClick={() => goToResult(kind, mark)}>
        {briefPlace(mark)}
      </button>
      , {kindOf(kind).words.unit} {brief(mark.unit)}
    </>
  );
  return (
    <li data-tab={kind}>
      {count > 1n ? `${counted(count, kindOf(kind).words.one)} from` : `A ${kindOf(kind).words.one} at`} {link(first)}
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
      <strong>{answer ? <Num value={answer.total} /> : "…"}</strong>{" "}
      {answer?.total === 1n ? kindOf(kind).words.one : kind}
    </span>
  );
}

export function Inspector() {
  useActive(inspecting);
  return (
    <>
      <p>
        Each of its nodes owns {possessions.flatMap((it, at) => [at > 0 && " and ", <Owns key={it.kind} {...it} />])}.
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
