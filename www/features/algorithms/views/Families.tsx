import { batch, computed, signal } from "@preact/signals";
import type { Mark, MarkFamily } from "../../../../pkg/slp_playground.js";
import { Query } from "../../../engine/query.ts";
import { kindOf, OWNED_KINDS } from "../../../kinds/index.ts";
import { together } from "../../../lib/activity.ts";
import { brief, counted, least } from "../../../lib/numbers.ts";
import type { Kind } from "../../../lib/selection.ts";
import { isResult } from "../../../lib/selection.ts";
import { laneOptions, lanes, selectResult } from "../../../model/lanes.ts";
import { spanText } from "../../../model/positions.ts";
import { selection } from "../../../model/state.ts";
import { Digits, Positions } from "../../../ui/Num.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { familyRows, reach } from "../figure.ts";
import { countOf, indexIn, member } from "../spans.ts";
import { Count, FamilyWords } from "../words.tsx";
import { Detail, Pager, Progress, Select } from "./controls.tsx";
import { plainRows, useTable } from "./export.ts";
import { ENDS, followingSelection, listed, pickedRule, RuleMenu } from "./RuleMenu.tsx";
import { choice, draw, fresh, nodeOf, openView, ROWS } from "./state.ts";

/** How many families, and how many members of one, are listed at once. */
const LISTED = 20;

const kind = signal(OWNED_KINDS[0]);

/** Asks the worker that has the analysis already. */
function track(own: Kind) {
  const { session, ready } = lanes[own];
  const isOpen = () => openView.value === "families" && kind.value === own;
  const lane = () => laneOptions(own);
  const counts = new Query(
    session,
    "ownedCounts",
    () => (isOpen() ? ready({ page: listed.value }) : null),
    () => [lane(), listed.value],
  );
  /** The picked rule, or else the listed one that owns most. */
  const rule = computed(() => {
    const richest = fresh(counts)?.toSorted((a, b) => Number(b.count - a.count))[0];
    return pickedRule.value ?? (richest && (richest.rule?.rule ?? ENDS));
  });
  const input = () =>
    isOpen() && rule.value !== undefined ? ready({ rule: rule.value === ENDS ? undefined : rule.value }) : null;
  return { counts, rule, owned: new Query(session, "ownedFamilies", input, () => [lane(), rule.value]) };
}

const tracks = Object.fromEntries(OWNED_KINDS.map((own) => [own, track(own)]));
const tracking = together(...Object.values(tracks).flatMap(({ counts, owned }) => [counts, owned]));
const owned = computed(() => fresh(tracks[kind.value].owned));

const firstFamily = choice<number>(() => owned.value);
const pickedFamily = choice<MarkFamily>(() => owned.value);
const family = computed(() => pickedFamily.value ?? owned.value?.families.at(0));
const firstMember = choice<bigint>(() => family.value);

const drawing = draw("families", () => {
  if (!owned.value) return undefined;
  const node = owned.value.node && nodeOf(owned.value.node);
  if (!family.value) return node && { title: "", rows: [], node, focus: node };
  const target = selection.value;
  const isMember =
    target?.type === "result" && target.kind === kind.value && indexIn(family.value, target) !== undefined;
  const rows = familyRows(kind.value, family.value, ROWS, isMember ? target : undefined);
  const { count } = family.value;
  const { one } = kindOf(kind.value).words;
  const drawn = rows.length < count ? `, ${rows.length} of them drawn` : "";
  const title = count > 1n ? `A family of ${counted(count, one)}${drawn}` : `A single ${one}`;
  if (!isMember) return { title, rows, node, focus: reach(rows) };
  return { title, rows, node, spans: [{ ...target, paint: "lit" }], focus: target };
});

function MarkWords({ mark }: { mark: Mark }) {
  return (
    <>
      {kindOf(kind.value).words.unit} <Digits value={mark.unit} /> at <Positions span={mark} />
    </>
  );
}

function Members({ family }: { family: MarkFamily }) {
  const first = firstMember.value ?? 0n;
  const length = Number(least(BigInt(LISTED), family.count - first));
  return (
    <Detail>
      <Pager label="Members" first={first} size={LISTED} count={family.count} go={(to) => (firstMember.value = to)} />
      <ul class="choices" aria-label="Members">
        {Array.from({ length }, (_, at) => member(family, first + BigInt(at))).map((mark, at) => (
          <li key={at}>
            <button
              type="button"
              aria-pressed={isResult(selection.value, kind.value, mark)}
              onClick={() => selectResult(kind.value, mark)}
            >
              <MarkWords mark={mark} />
            </button>
          </li>
        ))}
      </ul>
    </Detail>
  );
}

/** A family of one has no list of members, so its member is selected at once. */
function open(it: MarkFamily): void {
  batch(() => {
    pickedFamily.value = it;
    if (it.count === 1n) selectResult(kind.value, it.first);
  });
}

/** Gives a figure the listed families as a table. */
function FamilyTable({ families }: { families: MarkFamily[] }) {
  const { unit } = kindOf(kind.value).words;
  const markText = (mark: Mark) => `${spanText(mark, brief)}, ${unit} ${brief(mark.unit)}`;
  const rows = families.map((it) => [
    { text: brief(it.count) },
    ...[it.first, it.last].map((mark) => ({ text: markText(mark), isChosen: it === family.value })),
  ]);
  useTable([...plainRows([[kind.value, "first", "last"]]), ...rows]);
  return null;
}

function Owned() {
  if (!owned.value) return null;
  const { families, node } = owned.value;
  const first = firstFamily.value ?? 0;
  const { one } = kindOf(kind.value).words;
  return (
    <div class="split">
      <div class="list">
        <p>
          {node ? (
            <>
              <bdi>{node.rule.name}</bdi> owns
            </>
          ) : (
            "The ends of the text own"
          )}{" "}
          <Count value={countOf(families)} noun={one} />
          {families.length > 0 && ` in ${brief(families.length)} ${families.length === 1 ? "family" : "families"}`}
          {node && node.rule.nodes > 1n && (
            <>
              , at each of its <Digits value={node.rule.nodes} /> nodes
            </>
          )}
          .
        </p>
        <Pager
          label="Families"
          first={first}
          size={LISTED}
          count={families.length}
          go={(to) => (firstFamily.value = Number(to))}
        />
        {families.length > 0 && <FamilyTable families={families.slice(first, first + LISTED)} />}
        <ul class="choices" aria-label="Families">
          {families.slice(first, first + LISTED).map((it, at) => (
            <li key={at}>
              <button type="button" aria-pressed={it === family.value} onClick={() => open(it)}>
                {it.count > 1n ? (
                  <FamilyWords kind={kind.value} family={it} />
                ) : (
                  <>
                    1 {one} with <MarkWords mark={it.first} />
                  </>
                )}
              </button>
            </li>
          ))}
        </ul>
      </div>
      {family.value && family.value.count > 1n && <Members family={family.value} />}
    </div>
  );
}

export function Families() {
  useActive(followingSelection, tracking, drawing);
  const { counts, rule, owned } = tracks[kind.value];
  const entries = (counts.answer.value ?? []).map(({ rule, count }): [number, string] => [
    rule?.rule ?? ENDS,
    `${rule?.name ?? "the text’s ends"} (${brief(count)})`,
  ]);
  return (
    <>
      <p class="hint">
        A rule owns the results that touch its boundary and reach neither of its ends. They fall into a few families,
        whose members grow in equal steps, so a family of any size takes a few numbers.
      </p>
      <div class="row">
        <Select
          label="Kind"
          entries={OWNED_KINDS.map((it) => [it, it])}
          value={kind.value}
          choose={(it) => (kind.value = it)}
        />
        <RuleMenu entries={entries} value={rule.value} />
      </div>
      <Progress query={lanes[kind.value].totals} />
      <Progress query={counts} />
      <Progress query={owned} />
      <Owned />
    </>
  );
}
