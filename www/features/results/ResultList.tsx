import { signal, useComputed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Mark } from "../../../pkg/slp_playground.js";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { following, together } from "../../lib/activity.ts";
import { brief } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { isResult, resultOf } from "../../lib/selection.ts";
import { goToResult, laneOptions, lanes, step } from "../../model/lanes.ts";
import { ends, spanText } from "../../model/positions.ts";
import { afterHighlights } from "../../model/schedule.ts";
import { hover, options, selection } from "../../model/state.ts";
import { visible } from "../../model/view.ts";
import { Cells } from "../../ui/Cells.tsx";
import { recordTag, short } from "../../ui/places.tsx";
import { Steps } from "../../ui/Steps.tsx";

const [PAGE, MOST] = [40, 400];
/** From this position on, rows are too wide to share columns. */
const WIDE = 10n ** 6n;
/** Letters that need no cells of their own. Hundreds of cells are slow to lay out at each key press. */
const PLAIN = /^\w*$/;
const limit = signal(PAGE);

function listOf(kind: Kind) {
  const { session, ready } = lanes[kind];
  // One more than is shown tells whether there are more.
  const input = () =>
    options.value.resultTab === kind && afterHighlights.value
      ? ready({ span: visible.value, limit: limit.value + 1 })
      : null;
  return new Query(session, "list", input, () => laneOptions(kind));
}

const lists = Object.fromEntries(KINDS.map((kind) => [kind, listOf(kind)]));

/** A long list would slow down panning. */
const shortening = following(visible, () => (limit.value = PAGE));

export const listing = together(shortening, ...Object.values(lists));

function Row({ kind, mark, letters }: { kind: Kind; mark: Mark; letters: string }) {
  const button = useRef<HTMLButtonElement>(null);
  const [isSelected, isHovered] = [selection, hover].map((it) => isResult(it.value, kind, mark));
  useEffect(() => {
    const [row, list] = [button.current, button.current?.closest("ol")];
    if (!isSelected || !row || !list) return;
    // scrollIntoView would move the page too.
    list.scrollTop = Math.max(
      row.offsetTop + row.offsetHeight - list.clientHeight,
      Math.min(list.scrollTop, row.offsetTop),
    );
  }, [isSelected]);
  const { record } = ends(mark)[0];
  return (
    <li>
      <button
        type="button"
        ref={button}
        class={isHovered ? "hovered" : undefined}
        aria-pressed={isSelected}
        onClick={() => goToResult(kind, mark)}
        onPointerEnter={() => (hover.value = resultOf(kind, mark))}
        onPointerLeave={() => (hover.value = null)}
      >
        <span title={record}>
          {recordTag(mark.start)}
          {spanText(mark, short)}
        </span>{" "}
        <span class="hint">
          {kindOf(kind).words.unit} {brief(mark.unit)}
        </span>{" "}
        <span class="preview">
          {PLAIN.test(letters) ? <span class="cells">{letters}</span> : <Cells text={letters} />}
          {letters && [...letters].length < mark.end - mark.start && "…"}
        </span>
      </button>
    </li>
  );
}

export function ResultList({ kind }: { kind: Kind }) {
  const rows = lists[kind].answer.value;
  const count = useComputed(() => lanes[kind].marks.answer.value?.inView).value;
  const isCut = rows && rows.length > limit.value;
  const isRagged = rows?.some(({ mark }) => mark.end >= WIDE);
  const { one, inView } = kindOf(kind).words;
  return (
    <>
      <div class="row list-head">
        <h2>
          {isCut ? `First ${limit.value}${count ? ` of ${brief(count)}` : ""}` : rows && (rows.length || "None")}{" "}
          {rows && inView}
        </h2>
        <Steps noun={one} step={(direction) => step(direction, kind)} />
      </div>
      <ol class={isRagged ? "result-list ragged" : "result-list"} aria-label={`${kindOf(kind).words.title} in view`}>
        {rows?.slice(0, limit.value).map((row, at) => (
          <Row key={at} kind={kind} {...row} />
        ))}
        {isCut && (
          <li class="hint">
            {limit.value < MOST ? (
              <button type="button" onClick={() => (limit.value += 3 * PAGE)}>
                Show more
              </button>
            ) : (
              "Zoom in, or step with the arrows, for the rest."
            )}
          </li>
        )}
      </ol>
    </>
  );
}
