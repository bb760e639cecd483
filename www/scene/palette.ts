// Every colour of the page, by name. Scenes use the names, and the style sheets `var(--name)`.
// The three kinds keep to blue, orange and green hues that colour-blind readers tell apart.

const light = {
  page: "#eef0f4",
  paper: "#ffffff",
  well: "#f4f5f8",
  rule: "#d9dde5",
  edge: "#8b93a3",
  muted: "#586174",
  ink: "#1a2030",
  runs: "#0b66b0",
  squares: "#b04c00",
  palindromes: "#00755a",
  accent: "#7440c4",
  lit: "#ffc61a",
  error: "#b91c2c",
  tint0: "#cfe3fa",
  tint1: "#fde0c2",
  tint2: "#cdeedd",
  tint3: "#e6d9fa",
  tint4: "#fad4df",
  tint5: "#c9edf2",
  tint6: "#e9ecc0",
  tint7: "#e3dcd4",
  tint8: "#9dbdf2",
  tint9: "#f7b583",
  tint10: "#8fd6a8",
  tint11: "#c5a8f0",
  tint12: "#f2a0b6",
  tint13: "#7fd0dc",
  tint14: "#f5df6e",
  tint15: "#c2b29c",
  plain: "#e9ecf2",
};

export type Paint = keyof typeof light;
export type Palette = Record<Paint, string>;

const dark: Palette = {
  page: "#0e1117",
  paper: "#181c25",
  well: "#212632",
  rule: "#333a4a",
  edge: "#737d92",
  muted: "#a3acbe",
  ink: "#e9ecf3",
  runs: "#66b7f5",
  squares: "#f5a54a",
  palindromes: "#45cfa5",
  accent: "#c0a0ff",
  lit: "#e6b422",
  error: "#ff8d96",
  tint0: "#27476e",
  tint1: "#654521",
  tint2: "#22533f",
  tint3: "#4a3872",
  tint4: "#683246",
  tint5: "#1e5059",
  tint6: "#4d5023",
  tint7: "#4b4540",
  tint8: "#3560b8",
  tint9: "#9a5216",
  tint10: "#1d7444",
  tint11: "#7247b8",
  tint12: "#a3385f",
  tint13: "#0f7080",
  tint14: "#7a6806",
  tint15: "#74624c",
  plain: "#2b3242",
};

export const palettes = { light, dark };

/** How many tints there are. The engine gives rules a colour only in a tree of at most so many. */
const TINTS = 16;

/** The colour of a symbol, by its number. */
export function tint(index: number): Paint {
  return `tint${index % TINTS}` as Paint;
}

/** The colour of a rule that has one of its own; the rules of a large tree are all plain. */
export function ruleTint(colour: number | null): Paint {
  return colour === null ? "plain" : tint(colour);
}

export const FONTS = {
  sans: 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
  mono: 'ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
};
