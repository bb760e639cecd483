// A table whose cells can be chosen, by the pointer or by the arrow keys.

import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { grouped, superscript } from "../../../lib/numbers.ts";
import { plainRows, useTable } from "./export.ts";

export interface GridCell {
  value: bigint;
  /** From 0 to 1. */
  heat: number;
  /** For screen readers and the tooltip. */
  label: string;
  isChosen: boolean;
  choose: () => void;
}

interface Props {
  label: string;
  corner: string;
  rows: string[];
  columns: string[];
  /** None for an empty cell. */
  cell: (row: number, column: number) => GridCell | undefined;
}

/** Exact below 10,000, and to one digit after that. */
function cellText(value: bigint): string {
  if (value < 10_000n) return grouped(value);
  const [digit, exponent] = Number(value).toExponential(0).split("e");
  return `${digit}·10${superscript(Number(exponent))}`;
}

/** A value's place on a logarithmic scale that ends at `hottest`. */
export const heatOf = (value: bigint, hottest: bigint) => Math.log1p(Number(value)) / Math.log1p(Number(hottest));

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Goes to the nearest cell that way, and among those to the one most in line. */
function onKeyDown(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  const place = (button: Element) => [button.closest("tr")?.rowIndex ?? 0, button.closest("td")?.cellIndex ?? 0];
  const [row, column] = place(event.target as Element);
  const ahead = [...(event.currentTarget as Element).querySelectorAll("button")].flatMap((button) => {
    const down = place(button)[0] - row;
    const across = place(button)[1] - column;
    const along = down * move[0] + across * move[1];
    return along > 0 ? { button, cost: along + 2 * Math.abs(down * move[1] + across * move[0]) } : [];
  });
  const nearest = ahead.sort((a, b) => a.cost - b.cost).at(0)?.button;
  nearest?.focus();
  nearest?.click();
}

/** A table with more rows or columns than this is set closer. */
const ROOMY = 14;

/** Says so while a table is larger than its frame, since many browsers show no scroll bar. */
function Overflow({ frame }: { frame: RefObject<HTMLElement | null> }) {
  const hidden = useSignal("");
  useLayoutEffect(() => {
    const outer = frame.current as HTMLElement;
    const observer = new ResizeObserver(() => {
      const isTooTall = outer.scrollHeight > outer.clientHeight;
      const isTooWide = outer.scrollWidth > outer.clientWidth;
      hidden.value = [isTooTall && "rows", isTooWide && "columns"].filter(Boolean).join(" and ");
    });
    for (const box of [outer, ...outer.children]) observer.observe(box);
    return () => observer.disconnect();
  }, [frame, hidden]);
  return hidden.value ? <p class="hint">Scroll the table for its other {hidden}.</p> : null;
}

export function Grid({ label, corner, rows, columns, cell }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const cells = rows.map((_, row) => columns.map((_, column) => cell(row, column)));
  const headed = (name: string, row: number) => [
    { text: name },
    ...cells[row].map((it) => it && { ...it, text: cellText(it.value) }),
  ];
  useTable([...plainRows([[corner, ...columns]]), ...rows.map(headed)]);
  const isLarge = Math.max(rows.length, columns.length) > ROOMY;
  const filled = cells.flat().filter((it) => it !== undefined);
  const entry = filled.find(({ isChosen }) => isChosen) ?? filled.at(0);
  useEffect(() => {
    const outer = frame.current;
    const inner = frame.current?.querySelector("[aria-pressed=true]");
    if (!outer || !inner || outer.contains(document.activeElement)) return;
    // `scrollIntoView` would move the page as well.
    const around = outer.getBoundingClientRect();
    const within = inner.getBoundingClientRect();
    if (within.right > around.right || within.left < around.left)
      outer.scrollLeft += within.left - around.left - around.width / 2;
    if (within.bottom > around.bottom || within.top < around.top)
      outer.scrollTop += within.top - around.top - around.height / 2;
  }, [entry?.label]);
  return (
    <>
      <div class={isLarge ? "grid close" : "grid"} ref={frame} tabIndex={entry ? undefined : 0}>
        <table aria-label={label} onKeyDown={onKeyDown}>
          <thead>
            <tr>
              {[corner, ...columns].map((name, at) => (
                <th key={at} scope="col" title={name}>
                  <span>{name}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((name, row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {cells[row].map((it, column) => (
                  <td key={column}>
                    {it && (
                      <button
                        type="button"
                        title={it.label}
                        aria-label={it.label}
                        aria-pressed={it.isChosen}
                        tabIndex={it === entry ? 0 : -1}
                        style={{ "--heat": it.heat }}
                        onClick={it.choose}
                      >
                        {cellText(it.value)}
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Overflow frame={frame} />
    </>
  );
}
