// How one symbol of the text looks in a cell of its own.

const STAND_INS: Record<string, string> = { " ": "␣", "\n": "↵", "\r": "␍", "\t": "⇥" };

export interface Glyph {
  text: string;
  /** Whether it stands in for a symbol that has no look of its own. */
  standIn: boolean;
}

export function glyph(symbol: string): Glyph {
  const code = symbol.codePointAt(0) ?? 0;
  if (symbol in STAND_INS) return { text: STAND_INS[symbol], standIn: true };
  // These private-use and unassigned symbols keep records apart.
  if (code >= 0xf0000 || (code >= 0x40000 && code < 0xe0000)) return { text: "‖", standIn: true };
  if (/[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(symbol)) {
    return { text: code.toString(16).toUpperCase().padStart(2, "0"), standIn: true };
  }
  return { text: /\p{M}/u.test(symbol) ? `◌${symbol}` : symbol, standIn: false };
}

/** Whether a symbol takes about twice the width of a Latin letter. */
export function isWide(symbol: string): boolean {
  return /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f000}-\u{3ffff}]|\p{Emoji_Presentation}/u.test(
    symbol,
  );
}
