// The vertical axis of a lane: the periods, roots or arms of its tiers, in a gutter on the right.
import { compact } from "../../lib/numbers.ts";
import type { Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { type Shape, textWidth } from "../shapes.ts";
import type { Tier } from "./tiers.ts";

/** In ems. */
const LABEL = 0.74;
const BRACKET = 0.3;

/** The width of the gutter in ems. It depends on the text alone, so that the picture keeps still. */
export function gutterWidth(length: bigint): number {
  if (length < 200n) return 2.2;
  return length < 20_000n ? 3.5 : 4.7;
}

/** The ways to name a tier's units, from the most telling to the shortest. */
function names(tier: Tier, tiers: Tier[]): string[] {
  const { least, most } = tier;
  if (least === most) return [compact(least)];
  const isCatchAll = tier === tiers.at(-1) && most > 4n * least;
  // Its range would reach past those of the marks above it, which are its longer results.
  if (isCatchAll && tiers.some((other) => other !== tier && other.least <= most)) return ["shorter", "rest"];
  const bound = isCatchAll ? `<${compact(most + 1n)}` : `≥${compact(least)}`;
  return most < 1000n ? [`${least}–${most}`, bound] : [bound];
}

export interface PlacedTier extends Tier {
  top: number;
  height: number;
}

/** Labels the highest and the lowest tier, and as many between them as have room, up to `right`. */
export function scaleShapes({ axis, em, top }: Band, tiers: PlacedTier[], right: number, paint: Paint): Shape[] {
  const size = LABEL * em;
  const x = axis.width + (BRACKET + 0.35) * em;
  const shapes: Shape[] = [];
  const taken: number[] = [];
  const filled = tiers.filter(({ lines, isShaded }) => isShaded || lines.length > 0);
  for (const tier of [...filled.slice(-1), ...filled.slice(0, -1)]) {
    const middle = tier.top + tier.height / 2;
    const y = Math.max(middle, top + 0.45 * size);
    if (taken.some((other) => Math.abs(other - y) < 1.15 * size)) continue;
    taken.push(y);
    const choices = names(tier, filled);
    const text = choices.find((it) => x + textWidth(it, size) <= right) ?? choices[choices.length - 1];
    const fitting = Math.min(size, (right - x) / textWidth(text, 1));
    // The bracket says which lines the label is for.
    const reach = Math.max(1, tier.height / 2 - 1.5);
    const side = axis.width + BRACKET * em;
    shapes.push({
      shape: "path",
      points: [side, middle - reach, side, middle + reach],
      stroke: paint,
      weight: 2,
      opacity: 0.35,
    });
    shapes.push({ shape: "text", text, x, y, size: fitting, fill: "muted" });
  }
  return shapes;
}
