// Cuts the package's public types out of those that wasm-bindgen generates, which also hold what
// only the page uses.

const DOC = String.raw`(?:^/\*\*(?:(?!\*/)[^])*\*/\s*)?`;
const DECLARATION = new RegExp(`${DOC}^export (\\w+) (\\w+)[^]*?(?=${DOC}^export |(?![^]))`, "gm");

/** Types of the host, written so that a program without the DOM's or Node's types still compiles. */
const HOST_TYPES = `type Host<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer It }> ? It : never;
type AbortSignal = Host<"AbortSignal">;
type ReadableStream<_Piece> = Host<"ReadableStream">;
export {};`;

/**
 * The declarations of `roots` and of every type that they mention, directly or not.
 * @param {string} source a .d.ts file in which only top-level exports start a line with "export"
 * @param {string[]} roots
 * @returns {string}
 */
export function reachableDeclarations(source, roots) {
  /** @type {Map<string, string>} */
  const declarations = new Map();
  for (const [text, keyword, name] of source.matchAll(DECLARATION)) {
    if (keyword === "function" || keyword === "default") continue;
    // TypeScript would silently merge two interfaces of one name. Only the class is added to on purpose:
    // by an interface for a generic method, and by a namespace, which must follow it, for one in JavaScript.
    const earlier = declarations.get(name);
    if (earlier && name !== "Slp") throw new Error(`Two Rust types are both declared as ${name}.`);
    const parts = keyword === "class" ? [text.trim(), earlier] : [earlier, text.trim()];
    declarations.set(name, parts.filter(Boolean).join("\n\n"));
  }
  const reached = new Set(roots);
  for (const name of reached) {
    const code = declarations.get(name)?.replace(/\/\*[\s\S]*?\*\/|"[^"\n]*"/g, "") ?? "";
    for (const [word] of code.matchAll(/\w+/g)) if (declarations.has(word)) reached.add(word);
  }
  const kept = [...reached].map((name) => declarations.get(name));
  return `/// <reference lib="esnext.disposable" />\n\n${[HOST_TYPES, ...kept].join("\n\n")}\n`;
}
