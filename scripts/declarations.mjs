// Cuts the package's public types out of those that wasm-bindgen generates, which also hold what
// only the page uses.

const DOC = String.raw`(?:^/\*\*(?:(?!\*/)[^])*\*/\s*)?`;
const DECLARATION = new RegExp(`${DOC}^export (\\w+) (\\w+)[^]*?(?=${DOC}^export |(?![^]))`, "gm");

/**
 * The declarations of `roots` and of every type that they mention, directly or not.
 * @param {string} source a .d.ts file in which only top-level exports start a line with "export"
 * @param {string[]} roots
 * @returns {string}
 */
export function reachableDeclarations(source, roots) {
  /** @type {Map<string, string>} */
  const declarations = new Map();
  /** @type {Map<string, string>} */
  const namespaces = new Map();
  for (const [text, keyword, name] of source.matchAll(DECLARATION)) {
    if (keyword === "function" || keyword === "default") continue;
    // A namespace adds to the class of its name what is written in JavaScript.
    if (keyword === "namespace") {
      namespaces.set(name, text.trim());
      continue;
    }
    // TypeScript would silently merge two interfaces of one name.
    if (declarations.has(name)) throw new Error(`Two Rust types are both declared as ${name}.`);
    declarations.set(name, text.trim());
  }
  for (const [name, text] of namespaces) declarations.set(name, `${declarations.get(name)}\n\n${text}`);
  const reached = new Set(roots);
  for (const name of reached) {
    const code = declarations.get(name)?.replace(/\/\*[\s\S]*?\*\/|"[^"\n]*"/g, "") ?? "";
    for (const [word] of code.matchAll(/\w+/g)) if (declarations.has(word)) reached.add(word);
  }
  const kept = [...reached].map((name) => declarations.get(name));
  return `/// <reference lib="esnext.disposable" />\n\n${kept.join("\n\n")}\n`;
}
