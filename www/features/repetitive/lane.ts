// The lane of LZ77: a bar for each phrase, with an arrow to its source. Phrases too short to see are counted.
import type { NumberedPhrase, Phrase } from "../../../pkg/slp_playground.js";
import { compact, grouped } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import { PAINT, picture, stripe } from "../../scene/answers.ts";
import { type Axis, type Band, roundStep } from "../../scene/band.ts";
import { NOTE } from "../../scene/lanes/heading.ts";
import { drawStrips, keys, Tones } from "../../scene/lanes/shading.ts";
import type { Overlay } from "../../scene/overlay.ts";
import { clamp, textWidth } from "../../scene/shapes.ts";
import type { PhrasesInView } from "./calls.ts";

/** In pixels: the narrowest phrase that gets a bar. */
const NARROWEST = 5;
/** Heights in ems, from the top: the key and the shading of short phrases, the bars, and the arrows. */
const KEY = 1.1;
const SHADING = 0.7;
const BARS = 1.1;
const ARROWS = 2.3;
/** With more arrows than this, each is drawn fainter. */
const FEW_ARROWS = 16;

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

/** The arrow of the `pointed` phrase stands out, and the letters of its source are lit. */
export function drawPhrases(phrases: PhrasesInView | undefined, pointed: Phrase | undefined, axis: Axis): Overlay {
  // The room for shading depends on the zoom alone, so that the lane keeps its height during a pan.
  const above = columnStep(axis) > 1n ? KEY + SHADING + 0.15 : 0;
  const source = pointed && sourceOf(pointed);
  return picture(source ? [source] : [], titleOf(phrases), above + BARS + ARROWS, (band) => {
    if (!phrases) return;
    if (above > 0) drawShort(band, phrases);
    const bars = stripe(band, above, BARS);
    // Where phrases are too short for bars, arrows still have something to point at.
    band.shapes.push({ shape: "rect", x: 0, y: bars.top, width: band.axis.width, height: bars.height, fill: "well" });
    for (const phrase of phrases.long) drawPhrase(bars, phrase);
    const arrows = stripe(band, above + BARS, ARROWS);
    const opacity = pointed ? 0.2 : clamp(FEW_ARROWS / phrases.long.length, 0.35, 0.9);
    for (const { phrase } of phrases.long) drawArrow(arrows, phrase, 1.2, opacity);
    if (pointed) drawArrow(arrows, pointed, 2.2, 1);
  });
}

function countShort({ short }: PhrasesInView): bigint {
  return short.reduce((sum, count) => sum + count, 0n);
}

function titleOf(phrases: PhrasesInView | undefined): string {
  if (!phrases) return "LZ77 phrases";
  return `LZ77 phrases: ${grouped(countShort(phrases) + BigInt(phrases.long.length))} in view`;
}

/** Shades the columns by the number of short phrases that start in them, under a line that says so. */
function drawShort(band: Band, phrases: PhrasesInView): void {
  const { axis, em, top, shapes } = band;
  const count = countShort(phrases);
  const size = NOTE * em;
  const y = top + 0.45 * em;
  const note = (text: string) => shapes.push({ shape: "text", text, x: 0, y, size, fill: "muted" });
  if (count === 0n) {
    note("All are drawn.");
    return;
  }
  const tones = new Tones(phrases, [phrases.short]);
  const strip = { mosaic: tones.mosaicOf(phrases.short), top: top + KEY * em, height: SHADING * em };
  drawStrips(band, [strip], phrases, PAINT);

  const [fullKey, , shortKey] = keys(band, tones, "starts", PAINT);
  const fullNote = `${grouped(count)} shorter than ${compact(phrases.step)} shaded`;
  const room = axis.width - textWidth(fullNote, size) - em;
  const key = fullKey.width <= room ? fullKey : shortKey;
  note(key.width <= room ? fullNote : `${grouped(count)} short ones shaded`);
  key.draw(axis.width - key.width, y);
}

/** A copy is solid and a new letter hollow. It bears its number if there is room. */
function drawPhrase({ axis, em, top, height, shapes, regions }: Band, { number, phrase }: NumberedPhrase): void {
  const span = spanOf(phrase);
  const extent = axis.extent(span, 3);
  if (!extent) return;
  const box = { x: extent.x + 1, y: top, width: extent.width - 2, height };
  const isNew = phrase.source === null;
  shapes.push({ shape: "rect", ...box, radius: 2, ...(isNew ? { stroke: PAINT } : { fill: PAINT }) });
  regions.push({ ...box, target: { type: "range", ...span } });

  const size = NOTE * em;
  const texts = isNew ? [`${grouped(number)}: new`, grouped(number)] : [grouped(number)];
  const text = texts.find((it) => textWidth(it, size) + 2 <= box.width);
  const middle = { x: box.x + box.width / 2, y: top + height / 2 };
  if (text) shapes.push({ shape: "text", text, ...middle, size, fill: isNew ? PAINT : "paper", align: "center" });
}

/** From the first letter of a phrase to that of its source. The further it goes, the deeper it hangs. */
function drawArrow({ axis, em, top, height, shapes }: Band, phrase: Phrase, weight: number, opacity: number): void {
  if (phrase.source === null) return;
  // An arrow leaves a letter at its right and arrives at its left, so that the two are told apart.
  const from = axis.x(phrase.start) + Math.max(2, 0.65 * axis.scale);
  const to = axis.x(phrase.source) + Math.max(2, 0.35 * axis.scale);
  if (from < 0 || to > axis.width) return;
  const head = 0.38 * em;
  const depth = (height - head - 1) * clamp(Math.sqrt((from - to) / axis.width), 0.25, 1);
  const line = { stroke: PAINT, weight, opacity } as const;
  shapes.push({ shape: "path", points: [from, top, from, top + head], ...line });
  shapes.push({ shape: "arc", from: to, to: from, y: top + head, rise: -depth, ...line });
  const tip = [to, top, to - 0.6 * head, top + head, to + 0.6 * head, top + head];
  shapes.push({ shape: "path", points: tip, closed: true, fill: PAINT, opacity });
}
