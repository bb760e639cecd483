// Moving the view. Only distances within it are floats, so it is as steady at 10^30 as at 3.
import { computed } from "@preact/signals";
import { least, most } from "../lib/numbers.ts";
import type { Span, View } from "../lib/selection.ts";
import { textLength } from "./grammar.ts";
import { selection, view } from "./state.ts";

/** The fewest symbols that fill the view. */
export const CLOSEST = 6;
/** How many symbols are shown around a position that the user goes to. */
const READABLE = 32;

function shifted({ origin, offset, across }: View, symbols: number): View {
  const whole = Math.floor(symbols);
  const rest = offset + (symbols - whole);
  return { origin: origin + BigInt(whole) + BigInt(Math.floor(rest)), offset: rest % 1, across };
}

/** A view whose left edge is the middle of a span. */
function middle({ start, end }: Span, across: number): View {
  return { origin: (start + end) / 2n, offset: Number((start + end) % 2n) / 2, across };
}

/** The nearest view that lies within the text. */
function confined(wanted: View | null, length: bigint): View {
  const across = Math.max(CLOSEST, wanted?.across ?? Infinity);
  if (!wanted || across >= Number(length)) return { origin: 0n, offset: 0, across: Number(length) };
  if (wanted.origin < 0n) return { origin: 0n, offset: 0, across };
  const last = shifted({ origin: length, offset: 0, across }, -across);
  const isPast = wanted.origin > last.origin || (wanted.origin === last.origin && wanted.offset > last.offset);
  return isPast ? last : { ...wanted, across };
}

/** The view as it is drawn. */
export const camera = computed(() => confined(view.value, textLength.value));
export const showsAll = computed(() => camera.value.across >= Number(textLength.value));

/** The symbols that the view shows, even in part. */
export const visible = computed<Span>(() => {
  const { origin, offset, across } = camera.value;
  const end = showsAll.value ? textLength.value : origin + BigInt(Math.ceil(offset + across));
  return { start: origin, end: least(end, textLength.value) };
});

function moveTo(wanted: View): void {
  const length = textLength.peek();
  view.value = wanted.across >= Number(length) ? null : confined(wanted, length);
}

/** The symbol at this share of the view's width. */
export function positionAt(share: number): bigint {
  const { origin } = shifted(camera.peek(), share * camera.peek().across);
  return most(0n, least(origin, textLength.peek() - 1n));
}

/** Moves right by a share of the view's width. */
export function pan(share: number): void {
  moveTo(shifted(camera.peek(), share * camera.peek().across));
}

/**
 * Magnifies, keeping in place what is at a share of the view's width. Without a share, that is the
 * selection if it is in view, so that zooming out and in again comes back to the same letter.
 */
export function zoom(factor: number, share?: number): void {
  const from = camera.peek();
  const seen = visible.peek();
  const selected = selection.peek();
  const across = Math.max(CLOSEST, Math.min(from.across / factor, Number(textLength.peek())));
  let anchor = shifted(from, (share ?? 0.5) * from.across);
  if (share === undefined && selected) {
    const point = middle(selected, across);
    if (seen.start <= point.origin && point.origin < seen.end) {
      anchor = point;
      share = (Number(point.origin - from.origin) + point.offset - from.offset) / from.across;
    }
  }
  moveTo({ ...shifted(anchor, -(share ?? 0.5) * across), across });
}

export function showAll(): void {
  view.value = null;
}

/** Puts the middle of a span in the middle of the view. */
export function centre(span: Span, across = camera.peek().across): void {
  moveTo(shifted(middle(span, across), -across / 2));
}

/** Fits a span with a margin, and shows at least `fewest` symbols. */
export function zoomTo(span: Span, fewest = 2 * CLOSEST): void {
  centre(span, Math.max(Number(span.end - span.start) * 1.25, fewest));
}

/** Fits a span that is being explained. A text that can be read whole stays whole. */
export function present(span: Span): void {
  if (textLength.peek() <= READABLE) showAll();
  else zoomTo(span);
}

/** Fits a span, but comes no closer than is needed to read it. */
export function approach(span: Span): void {
  zoomTo(span, Math.min(READABLE, camera.peek().across));
}

/** Moves as little as it takes to make a span visible and wide enough to see. */
export function reveal(span: Span): void {
  const share = Number(span.end - span.start) / camera.peek().across;
  const seen = visible.peek();
  if (share > 1 || share < 0.03) approach(span);
  else if (span.start < seen.start || span.end > seen.end) centre(span);
}
