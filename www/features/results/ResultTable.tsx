// The table of a kind's results, with the heading that says which they are.

import { useEffect, useRef } from "preact/hooks";
import type { Mark, Score } from "../../../pkg/slp_playground.js";
import type { Answer } from "../../engine/calls.ts";
import { kindOf } from "../../kinds/index.ts";
import type { Column } from "../../kinds/kind.ts";
import { brief, grouped } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { isResult, resultOf } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { orderOf } from "../../model/lanes.ts";
import { selected } from "../../model/pointed.ts";
import { ends, spanText } from "../../model/positions.ts";
import { hover, options, selection, setOptions } from "../../model/state.ts";
import { showsAll } from "../../model/view.ts";
import { Cells } from "../../ui/Cells.tsx";
import { narrow, Origin, offsetText, originOf, recordTag, WIDE } from "../../ui/places.tsx";
import { Steps } from "../../ui/Steps.tsx";
import { earlierView, followView, goToRow, limit, lists, MOST, showMore, stepInTable } from "./listing.ts";
import "./table.css";

type List = Answer<"list">;

const IN_TEXT = "in the text";
const IN_EARLIER_VIEW = "in the earlier view";
/** In a text up to this long, a row has room for both ends of a result. */
const BOTH_ENDS = 999n;
/** Letters that need no cells of their own. Hundreds of cells are slow to lay out at each key press. */
const PLAIN = /^\w*$/;

/**
 * Scrolls the table to a row; `scrollIntoView` would move the page too. Its tab follows only while
 * the user works in it, since that takes the total and the settings out of sight.
 */
function scrollTo(row: HTMLTableRowElement): void {
  const scroller = row.closest(".result-table");
  const tab = row.closest("[role=tabpanel]");
  if (!scroller || !tab) return;
  const headHeight = row.closest("table")?.tHead?.offsetHeight ?? 0;
  const atTop = row.offsetTop - headHeight;
  const atBottom = row.offsetTop + row.offsetHeight - scroller.clientHeight;
  scroller.scrollTop = Math.max(atBottom, Math.min(scroller.scrollTop, atTop));
  const isCovered = row.getBoundingClientRect().bottom > tab.getBoundingClientRect().bottom + 1;
  if (isCovered && tab.matches(":focus-within, :hover")) tab.scrollTop = tab.scrollHeight;
}

function Value({ column, mark }: { column: Column; mark: Mark }) {
  const value = column.value(mark);
  if (typeof value === "string") return <td>{value}</td>;
  return <td title={grouped(value)}>{narrow(value)}</td>;
}

interface RowProps {
  kind: Kind;
  mark: Mark;
  letters: string;
  origin: bigint | undefined;
}

function Row({ kind, mark, letters, origin }: RowProps) {
  const row = useRef<HTMLTableRowElement>(null);
  const isSelected = isResult(selection.value, kind, mark);
  // The selection's card takes room from the table when its words arrive.
  const isDescribed = isSelected && Boolean(selected.description.value);
  useEffect(() => {
    if (isSelected && row.current) scrollTo(row.current);
  }, [isSelected, isDescribed]);
  const { words, columns } = kindOf(kind);
  const isWhole = [...letters].length >= mark.end - mark.start;
  const { record } = ends(mark)[0];
  const name = `${spanText(mark)}${record ? ` of ${record}` : ""} ${words.unit} ${grouped(mark.unit)}`;
  return (
    <tr
      ref={row}
      class={isResult(hover.value, kind, mark) ? "hovered" : undefined}
      data-whole={isWhole || undefined}
      onClick={() => goToRow(kind, mark)}
      onPointerEnter={() => (hover.value = resultOf(kind, mark))}
      onPointerLeave={() => (hover.value = null)}
    >
      <th scope="row">
        {recordTag(mark.start)}
        {/* Its clicks reach the row. It is the way in for the keyboard. */}
        <button type="button" aria-pressed={isSelected} aria-label={name} title={name}>
          {textLength.value <= BOTH_ENDS ? spanText(mark) : offsetText(mark.start, origin)}
        </button>
      </th>
      {columns.map((column) => (
        <Value key={column.title} column={column} mark={mark} />
      ))}
      <td class="preview">
        {PLAIN.test(letters) ? <span class="cells">{letters}</span> : <Cells text={letters} />}
        {letters && !isWhole && "…"}
      </td>
    </tr>
  );
}

/** A ranking of the whole text stays as it is while its rows are visited. */
function sortBy(score: Score | undefined): void {
  const isWholeText = showsAll.peek() && !earlierView.peek();
  const listFollowsView = isWholeText ? !score : options.peek().listFollowsView;
  setOptions({ listOrder: score ?? "", listFollowsView });
}

function SortHead({ kind, title, short, score }: { kind: Kind; title: string; short?: string; score?: Score }) {
  const direction = score ? "descending" : "ascending";
  return (
    <th scope="col" aria-sort={orderOf(kind) === score ? direction : undefined}>
      <button
        type="button"
        title={score ? `Sort by ${title.toLowerCase()}, highest first` : "Sort from left to right"}
        onClick={() => sortBy(score)}
      >
        {short ?? title}
      </button>
    </th>
  );
}

function Head({ kind, origin }: { kind: Kind; origin: bigint | undefined }) {
  const start = origin === undefined ? "Start" : "Offset";
  return (
    <thead>
      <tr>
        <SortHead kind={kind} title={textLength.value <= BOTH_ENDS ? "Place" : start} />
        {kindOf(kind).columns.map(({ title, short, score }) =>
          score ? (
            <SortHead key={title} kind={kind} title={title} short={short} score={score} />
          ) : (
            <th key={title} scope="col">
              {title}
            </th>
          ),
        )}
        <th scope="col" class="preview">
          Letters
        </th>
      </tr>
    </thead>
  );
}

/** "8", "Top 40 of 227" */
function howMany({ rows, total, by }: List): string {
  if (rows.length <= limit.value) return String(rows.length || "None");
  return `${by ? "Top" : "First"} ${limit.value} of ${brief(total)}`;
}

/** Which part is listed. That is a choice once the view is not the whole text. */
function Part({ kind }: { kind: Kind }) {
  const { inView } = kindOf(kind).words;
  const { listFollowsView } = options.value;
  if (showsAll.value && !earlierView.value) return listFollowsView ? inView : null;
  const viewed = earlierView.value ? IN_EARLIER_VIEW : inView;
  const choose = (part: string) => {
    followView();
    setOptions({ listFollowsView: part === inView });
  };
  return (
    <select
      aria-label="Listed part"
      title={earlierView.value && `Positions ${spanText(earlierView.value)}, until you move the view`}
      value={listFollowsView ? viewed : IN_TEXT}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {earlierView.value && <option key="earlier">{IN_EARLIER_VIEW}</option>}
      <option>{inView}</option>
      <option>{IN_TEXT}</option>
    </select>
  );
}

function More() {
  if (limit.value >= MOST) return <p class="hint more">Zoom in, filter or export for the rest.</p>;
  return (
    <p class="more">
      <button type="button" onClick={showMore}>
        Show more
      </button>
    </p>
  );
}

export function ResultTable({ kind }: { kind: Kind }) {
  const list = lists[kind].answer.value;
  const rows = list?.rows ?? [];
  const origin = list && originOf(list.span);
  const isWide = rows.some(({ mark }) => mark.end - mark.start >= WIDE);
  const { one, title } = kindOf(kind).words;
  const { listFollowsView } = options.value;
  return (
    <>
      <div class="row list-head table-head">
        <h2>
          {list && howMany(list)} <Part kind={kind} />
        </h2>
        <Steps noun={one} step={(direction) => stepInTable(direction, kind)} />
      </div>
      <Origin view={list?.span} />
      <div class={isWide ? "result-table wide" : "result-table"}>
        <table aria-label={`${title} ${listFollowsView ? "in view" : IN_TEXT}`}>
          <Head kind={kind} origin={origin} />
          <tbody>
            {rows.slice(0, limit.value).map((row, at) => (
              <Row key={at} kind={kind} origin={origin} {...row} />
            ))}
          </tbody>
        </table>
        {rows.length > limit.value && <More />}
      </div>
    </>
  );
}
