const PIECES = 12;

/** The points of a curve that leaves (x0, y0) and reaches (x1, y1) vertically. */
export function bend(x0: number, y0: number, x1: number, y1: number): number[] {
  if (x0 === x1) return [x0, y0, x1, y1];
  return Array.from({ length: PIECES + 1 }, (_, at) => {
    const t = at / PIECES;
    return [x0 + (x1 - x0) * t * t * (3 - 2 * t), y0 + (y1 - y0) * t * (1.5 - 1.5 * t + t * t)];
  }).flat();
}
