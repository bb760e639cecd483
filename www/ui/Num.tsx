import { useSignal } from "@preact/signals";
import { listening } from "../lib/activity.ts";
import { copyText } from "../lib/clipboard.ts";
import { grouped, LONG, magnitude } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import { base, ends } from "../model/positions.ts";
import "./ui.css";

function copyDigits(event: ClipboardEvent): void {
  const text = String(getSelection()).trim();
  if (!getSelection()?.anchorNode?.parentElement?.closest(".num") || !/^[\d,]+$/.test(text)) return;
  event.clipboardData?.setData("text/plain", text.replaceAll(",", ""));
  event.preventDefault();
}

/** A number that is selected on its own copies as bare digits. */
export const copyingDigits = listening(() => document, "copy", copyDigits);

/** Every digit of an integer, in groups that may wrap. */
export function Digits({ value }: { value: bigint | number }) {
  const groups = grouped(value).split(/(?<=,)/);
  return (
    <span class="num">{value < LONG ? grouped(value) : groups.flatMap((group) => [group, <wbr key={null} />])}</span>
  );
}

/** An exact integer. A long one comes with its magnitude, which copies the digits when pressed. */
export function Num({ value }: { value: bigint | number }) {
  const outcome = useSignal("");
  if (value < LONG) return <Digits value={value} />;
  const copy = async () => {
    outcome.value = (await copyText(String(value))) ? "copied" : "not copied";
    setTimeout(() => (outcome.value = ""), 1200);
  };
  return (
    <>
      <Digits value={value} />{" "}
      <button type="button" class="magnitude" title="Copy the exact number" onClick={copy}>
        {outcome.value || `≈ ${magnitude(value)}`}
      </button>
    </>
  );
}

/** "positions 4–8", with every digit, in the user's convention and within the record. */
export function Positions({ span }: { span: Span }) {
  const [from, to] = ends(span);
  const isOne = span.end - span.start === 1n;
  const isOpen = base.value === 0n;
  const of = (record?: string) =>
    record && (
      <>
        {" "}
        of <bdi>{record}</bdi>
      </>
    );
  if (isOne)
    return (
      <>
        position <Digits value={from.number} />
        {of(from.record)}
      </>
    );
  const isSplit = from.record !== to.record;
  return (
    <>
      positions {isOpen && "["}
      <Digits value={from.number} />
      {isSplit && of(from.record)}
      {isOpen ? ", " : isSplit || to.number >= LONG ? " to " : "–"}
      <Digits value={to.number} />
      {isOpen && ")"}
      {of(to.record)}
    </>
  );
}
