// One axis of a plot: where a value lies on it, and which values are written beside it.
import { grouped, magnitude, superscript } from "../../lib/numbers.ts";

/** From the first upwards, and below the second, a tick is written by its magnitude. */
const LONG_TICK = 1e5;
const TINY_TICK = 1e-3;

export class Scale {
  readonly low: number;
  readonly high: number;
  /** A scale of whole numbers has no ticks between them. */
  readonly #isWhole: boolean;

  /** Takes in all the values. A linear scale starts at 0 if `fromZero`; a logarithmic one at a power of ten. */
  constructor(
    values: number[],
    readonly isLog: boolean,
    fromZero: boolean,
  ) {
    const shown = values.filter((value) => this.holds(value));
    this.#isWhole = shown.every(Number.isInteger);
    const least = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 1);
    const most = shown.reduce((a, b) => Math.max(a, b), least);
    if (isLog) {
      this.low = 10 ** Math.floor(Math.log10(least));
      this.high = Math.max(most, 2 * this.low);
    } else {
      this.low = fromZero ? Math.min(0, least) : least;
      this.high = most > this.low ? most : 2 * this.low + 1;
    }
  }

  /** A logarithmic scale has no place for 0. */
  holds(value: number): boolean {
    return Number.isFinite(value) && (!this.isLog || value > 0);
  }

  /** From 0 at the low end to 1 at the high end. */
  share(value: number): number {
    if (this.isLog) return Math.log(value / this.low) / Math.log(this.high / this.low);
    return (value - this.low) / (this.high - this.low);
  }

  valueAt(share: number): number {
    return this.isLog ? this.low * (this.high / this.low) ** share : this.low + share * (this.high - this.low);
  }

  /** Round values on the scale, ascending; at most `room` of them, or two. */
  ticks(room: number): number[] {
    const most = Math.max(2, Math.floor(room));
    const finest = this.#isWhole ? 1 : 10 ** Math.floor(Math.log10(this.high - this.low) - 1);
    const ticks = this.isLog ? this.#logTicks(most) : this.#evenTicks(this.low, this.high, most, finest);
    return ticks.filter((tick) => tick <= this.high);
  }

  /** 1, 2, 5, 10, … if there is room, or else powers of ten. */
  #logTicks(most: number): number[] {
    const first = Math.round(Math.log10(this.low));
    const decades = Math.log10(this.high) - first;
    const powers = this.#evenTicks(0, decades, most).map((decade) => Number(`1e${first + decade}`));
    const fine = powers.flatMap((power) => [power, 2 * power, 5 * power]).filter((tick) => tick <= this.high);
    return powers.length > decades && fine.length <= most ? fine : powers;
  }

  /** The multiples of the least of 1, 2, 5, 10, … times `finest` that has few enough. */
  #evenTicks(low: number, high: number, most: number, finest = 1): number[] {
    for (let unit = finest; ; unit *= 10) {
      for (const step of [unit, 2 * unit, 5 * unit]) {
        const first = Math.ceil(low / step);
        const count = Math.floor(high / step) - first + 1;
        if (count <= most) return Array.from({ length: count }, (_, at) => (first + at) * step);
      }
    }
  }
}

/** 2,000, then 10⁵ and 2×10²⁰. */
export function tickText(value: number): string {
  const isTiny = value > 0 && value < TINY_TICK;
  if (!isTiny && !Number.isInteger(value)) return String(Number(value.toPrecision(12)));
  if (!isTiny && value < LONG_TICK) return grouped(value);
  const exponent = Math.round(Math.log10(value));
  return value === Number(`1e${exponent}`) ? `10${superscript(exponent)}` : magnitude(value, 1).replace(" × ", "×");
}
