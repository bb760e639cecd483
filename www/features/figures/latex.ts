// Any text as ASCII that pdflatex sets with no package but TikZ, in the OT1 and T1 encodings alike.

/** A table written as "symbol command symbol command …". */
function table(entries: string, write: (command: string) => string): [string, string][] {
  return [...entries.matchAll(/(\S+)\s+(\S+)/g)].map(([, symbol, command]) => [symbol, write(command)]);
}

const MATHS = String.raw`
  α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu
  ν \nu ξ \xi ο o π \pi ρ \rho ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi χ \chi ψ \psi ω \omega
  Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega
  × \times · \cdot − - ± \pm ÷ \div ≈ \approx ≠ \neq ≤ \leq ≥ \geq ∞ \infty ∈ \in ∅ \emptyset ¬ \neg ′ '
  ← \leftarrow → \rightarrow ↑ \uparrow ↓ \downarrow ↔ \leftrightarrow
  ‖ \| ⟨ \langle ⟩ \rangle ‹ \langle › \rangle ⊢ \vdash ⊣ \dashv ⊥ \bot ⊤ \top • \bullet ◌ \circ ° ^\circ ✓ \surd`;

const WORDS = String.raw`
  ␣ \textvisiblespace … \dots – \textendash — \textemdash “ \textquotedblleft ” \textquotedblright
  ‘ \textquoteleft ’ \textquoteright ¡ \textexclamdown ¿ \textquestiondown ␍ \scalebox{.5}[.7]{CR}
  ↵ \scalebox{.6}[1]{$\hookleftarrow$} ⇥ \scalebox{.6}[1]{$\rightarrow\!\!|$} ß \ss æ \ae Æ \AE œ \oe Œ \OE ø \o Ø \O ı \i`;

const SYMBOLS = new Map([
  ...table(MATHS, (command) => `$${command}$`),
  ...table(WORDS, (command) => `{${command}}`),
  ["\u00a0", "~"],
  [" ", "\\ "],
]);

/** The accents that even the typewriter font of OT1 has, by their combining marks. */
const ACCENTS = new Map(
  table(
    "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0308 \" \u030a r \u030c v \u0327 c",
    (name) => `\\${name}`,
  ),
);

const SCRIPTS = [
  { digits: "⁰¹²³⁴⁵⁶⁷⁸⁹", command: "\\textsuperscript" },
  { digits: "₀₁₂₃₄₅₆₇₈₉", command: "\\textsubscript" },
];

/** A box of one letter's size that holds a code point in two rows. */
function codeBox(symbol: string): string {
  const code = symbol.codePointAt(0) ?? 0;
  const digits = code
    .toString(16)
    .toUpperCase()
    .padStart(code > 0xffff ? 6 : 4, "0");
  const rows = `${digits.slice(0, digits.length / 2)}\\\\${digits.slice(digits.length / 2)}`;
  return `\\resizebox{.62em}{.75em}{\\fboxsep=1pt\\fbox{\\ttfamily\\shortstack{${rows}}}}`;
}

function symbolToLatex(symbol: string): string {
  if (/[A-Za-z0-9.()[\]+=/*@]/.test(symbol)) return symbol;
  // Braces keep these from forming ligatures, and their codes keep babel from taking them as shorthands.
  if (/[-,]/.test(symbol)) return `{${symbol}}`;
  if (/[:;!?%&#']/.test(symbol)) return `{\\char${symbol.charCodeAt(0)}}`;
  // Only the typewriter font has all of ASCII in place.
  if (/[!-~]/.test(symbol)) return `\\texttt{\\char${symbol.charCodeAt(0)}}`;
  const [letter, mark, ...more] = symbol.normalize("NFD");
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(mark) && more.length === 0) {
    return `${ACCENTS.get(mark)}{${/[ij]/.test(letter) ? `\\${letter}` : letter}}`;
  }
  return SYMBOLS.get(symbol) ?? codeBox(symbol);
}

export function toLatex(text: string): string {
  return text.replace(/[⁰¹²³⁴-⁹]+|[₀-₉]+|./gsu, (piece) => {
    const script = SCRIPTS.find(({ digits }) => digits.includes(piece[0]));
    if (!script) return symbolToLatex(piece);
    return `${script.command}{${[...piece].map((digit) => script.digits.indexOf(digit)).join("")}}`;
  });
}
