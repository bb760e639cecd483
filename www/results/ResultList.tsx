import { signal, useComputed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Mark } from "../../pkg/slp_playground.js";
import { brief, grouped, LONG } from "../format/numbers.ts";
import { ends, recordIndex, records, spanText } from "../format/positions.ts";
import { Query } from "../store/query.ts";
import { hover, isResult, KINDS, type Kind, options, resultOf, selection } from "../store/state.ts";
import { visible } from "../store/view.ts";
import { Cells } from "../ui/Cells.tsx";
import { afterHighlights, goToResult, laneOptions, lanes, step } from "./lanes.ts";
import { Steps } from "./Steps.tsx";
import { KIND_WORDS } from "./words.ts";

const [PAGE, MOST] = [40, 400];
/** From this position on, rows are too wide to share columns. */
const WIDE = 10n ** 6n;
/** Letters that need no cells of their own. Hundreds of cells are slow to lay out at each key press. */
const PLAIN = /^\w*$/;
const limit = signal(PAGE);
// A long list would slow down panning.
visible.subscribe(() => (limit.value = PAGE));

const [runs, squares, palindromes] = KINDS.map((kind) => {
  const { session, ready } = lanes[kind];
  // One more than is shown tells whether there are more.
  const input = () =>
    options.value.resultTab === kind && afterHighlights.value
      ? ready({ span: visible.value, limit: limit.value + 1 })
      : null;
  return new Query(session, "list", input, () => laneOptions(kind));
});
const lists = { runs, squares, palindromes };

/** A long position keeps its last digits; the selection shows them all. */
export function short(position: bigint): string {
  return position < LONG ? grouped(position) : `…${grouped(position).slice(-7)}`;
}

/** The number of the record that holds a position, if the text has several. */
export function recordTag(position: bigint) {
  return records.value.length > 1 && <span class="hint">#{recordIndex(position) + 1} </span>;
}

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
          {KIND_WORDS[kind].unit} {brief(mark.unit)}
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
  const { one, inView } = KIND_WORDS[kind];
  return (
    <>
      <div class="row list-head">
        <h2>
          {isCut ? `First ${limit.value}${count ? ` of ${brief(count)}` : ""}` : rows && (rows.length || "None")}{" "}
          {rows && inView}
        </h2>
        <Steps noun={one} step={(direction) => step(direction, kind)} />
      </div>
      <ol class={isRagged ? "result-list ragged" : "result-list"} aria-label={`${KIND_WORDS[kind].title} in view`}>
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
