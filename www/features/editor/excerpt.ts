// A source too long to edit smoothly is shown a few lines at a time.

/** In UTF-16 code units. */
export const LONG_SOURCE = 1_000_000;
const LINES = 400;
const LINE_LENGTH = 2000;

export interface Shown {
  text: string;
  /** The number of its first line in the source. */
  firstLine: number;
  isExcerpt: boolean;
}

/** The number of the first line after the names of records. There may be hundreds of those before the first rule. */
export function lineAfterRecords(source: string): number {
  const recordLine = /#>.*\r?\n/y;
  let line = 1;
  while (recordLine.test(source)) line += 1;
  return line;
}

/** The lines around one, each cut if it is very long. */
export function excerpt(source: string, line: number): Shown {
  const firstLine = Math.max(1, line - LINES / 2);
  const lineEnd = source.includes("\n") ? "\n" : "\r";
  const lines: string[] = [];
  let at = 0;
  for (let number = 1; at <= source.length && lines.length < LINES; number++) {
    const found = source.indexOf(lineEnd, at);
    const end = found < 0 ? source.length : found;
    if (number >= firstLine) {
      lines.push(end - at > LINE_LENGTH ? `${source.slice(at, at + LINE_LENGTH)}…` : source.slice(at, end).trimEnd());
    }
    at = end + 1;
  }
  return { text: lines.join("\n"), firstLine, isExcerpt: true };
}
