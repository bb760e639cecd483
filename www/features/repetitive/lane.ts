// The lane of LZ77: a bar for each phrase, with an arrow to its source. Phrases too short to see are counted.
import type { NumberedPhrase, Phrase } from "../../../pkg/slp_playground.js";
import { grouped } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { picture } from "../../scene/answers.ts";
import { type Axis, roundStep } from "../../scene/band.ts";
import type { Overlay } from "../../scene/overlay.ts";
import type { Arrow, Piece, Row } from "../../scene/pieces/lane.ts";
import { countShort } from "../../scene/pieces/short.ts";
import type { PhrasesInView } from "./calls.ts";

/** In pixels: the narrowest phrase that gets a bar. */
const NARROWEST = 5;
/** In ems: the heights of the row that counts the short phrases, and of that of the arrows. */
const SHORT = 2;
const ARROWS = 2.2;

/** Phrases of at least this many letters are drawn, and the others counted in columns as wide. */
export function columnStep({ scale }: Axis): bigint {
  return roundStep(NARROWEST / scale);
}

export function spanOf({ start, length }: Phrase): Span {
  return { start, end: start + length };
}

export function sourceOf({ source, length }: Phrase): Span | undefined {
  return source === null ? undefined : { start: source, end: source + length };
}

export function isPhrase({ start, length }: Phrase, span: Span | null): boolean {
  return span?.start === start && span.end === start + length;
}

/** A copy is solid and a new letter hollow. Each bears its number. */
function pieceOf({ number, phrase }: NumberedPhrase): Piece {
  const label = grouped(number);
  if (phrase.source !== null) return { ...spanOf(phrase), labels: [label] };
  return { ...spanOf(phrase), look: "hollow", labels: [`${label}: new`, label] };
}

/** The arrow from the first letter of a phrase to that of its source, if it has one. */
function arrowOf({ start, source }: Phrase, row: number, bold = false): Arrow[] {
  if (source === null) return [];
  return [{ from: { row, start, end: start + 1n }, to: { row, start: source, end: source + 1n }, bold }];
}

function titleOf(phrases: PhrasesInView | undefined): string {
  if (!phrases) return "LZ77 phrases";
  return `LZ77 phrases: ${grouped(countShort(phrases.short) + BigInt(phrases.long.length))} in view`;
}

/** The arrow of the `pointed` phrase stands out, and the letters of its source are lit. */
export function phrasePicture(phrases: PhrasesInView | undefined, pointed: Phrase | undefined, axis: Axis): Overlay {
  // The room for short phrases depends on the zoom alone, so that the lane keeps its height during a pan.
  const above: Row[] = columnStep(axis) > 1n ? [{ height: SHORT, short: phrases?.short }] : [];
  const long = phrases?.long ?? [];
  const arrows = long.flatMap(({ phrase }) => arrowOf(phrase, above.length));
  if (pointed) arrows.push(...arrowOf(pointed, above.length, true));
  const source = pointed && sourceOf(pointed);
  return picture(source ? [source] : [], titleOf(phrases), [
    ...above,
    { pieces: long.map(pieceOf), hasTrack: true },
    { height: ARROWS, arrows },
  ]);
}
