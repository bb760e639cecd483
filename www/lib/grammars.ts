// Grammar text for the words that the gallery and the lessons share.

/** The lines that `rule` gives for each k from `first` to `last`. */
export function rules(first: number, last: number, rule: (k: number) => string): string {
  return Array.from({ length: last - first + 1 }, (_, at) => `${rule(first + at)}\n`).join("");
}

export const fibonacci = (last: number) => `X1 = b\nX2 = a\n${rules(3, last, (k) => `X${k} = X${k - 1} X${k - 2}`)}`;

export const thueMorse = (last: number) =>
  `A0 = a\nB0 = b\n${rules(1, last, (k) => `A${k} = A${k - 1} B${k - 1}\nB${k} = B${k - 1} A${k - 1}`)}S = A${last} B${last}\n`;
export const squareFree = (last: number) =>
  `A0 = a\nB0 = b\nC0 = c\n${rules(1, last, (k) => `A${k} = A${k - 1} B${k - 1} C${k - 1}\nB${k} = A${k - 1} C${k - 1}\nC${k} = B${k - 1}`)}S = A${last} B${last} C${last}\n`;
