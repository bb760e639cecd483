// Holds the crate's imports to one direction. A folder of src/ uses none that stands below it in the
// table of docs/architecture.md, and the files that read what users give import each other in no
// cycle. `node scripts/cycles.mjs` prints every fault; folders after it replace `WITHOUT_CYCLES`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const WITHOUT_CYCLES = ["syntax", "generate", "formats"];
/** Tests may use anything. */
const TEST_FILE = /(^|\/)(tests|testing)(\/|\.rs$)/;
const INLINE_TESTS = /^#\[cfg\(test\)\]\s*mod \w+ \{.*?^\}/gms;
/** Comments, raw strings, strings and characters, in which a path is only text. */
const NO_CODE = /\/\/[^\n]*|\/\*.*?\*\/|\bb?r(#*)".*?"\1|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/gs;
const VISIBILITY = /\bpub\(in [\w:]+\)/g;
const USE = /\buse\s+([\w:\s{},*]+);/g;

/**
 * @typedef {object} Module
 * @property {string} file its path from src/
 * @property {string} code
 * @property {{ path: string, name: string }[]} imports each with the name that it has here, or `*`
 */

/**
 * Writes `a::{b, c::{d, e}}` out as `a::b`, `a::c::d` and `a::c::e`, from the innermost braces on.
 * @param {string} tree
 * @returns {string[]}
 */
function pathsOf(tree) {
  /** @type {(list: string) => string[]} */
  const itemsOf = (list) => list.match(/[^,\s]+( as \w+)?/g) ?? [];
  const flatter = tree.replace(/([\w:]*)\{([^{}]*)\}/, (_, prefix, list) =>
    itemsOf(list)
      .map((item) => prefix + item)
      .join(),
  );
  return flatter === tree ? itemsOf(tree) : pathsOf(flatter);
}

/** @type {(file: string, text: string) => Module} */
function parse(file, text) {
  const code = text.replace(NO_CODE, " ").replace(INLINE_TESTS, "").replace(VISIBILITY, "");
  const written = [...code.matchAll(USE)].flatMap(([, tree]) => pathsOf(tree));
  const imports = written.map((item) => {
    const [path, alias] = item.replace("::self", "").split(" as ");
    return { path, name: alias ?? path.replace(/.*::/, "") };
  });
  return { file, code: code.replace(USE, ""), imports };
}

/**
 * The module that defines what a path names. A re-export is followed to its source.
 * @param {Map<string, Module>} modules by their paths, such as `crate::syntax::lexer`
 * @param {string} at the module in which the path is written
 * @param {string} path
 * @param {string[]} [followed] the imports that led here
 * @returns {string}
 */
function homeOf(modules, at, path, followed = []) {
  const [name, ...rest] = path.split("::");
  const module = modules.get(at);
  if (!module || !name || name === "*") return at;
  const parent = at.replace(/::\w+$/, "");
  const next = { crate: "crate", super: parent, self: at }[name] ?? `${at}::${name}`;
  if (modules.has(next)) return homeOf(modules, next, rest.join("::"), followed);

  const isDefinedHere = new RegExp(`\\b(struct|enum|trait|type|fn|const|static) ${name}\\b`).test(module.code);
  const glob = isDefinedHere ? undefined : module.imports.find((item) => item.name === "*");
  const source = module.imports.find((item) => item.name === name) ?? glob;
  if (!source || followed.includes(`${at} ${name}`)) return at;
  const full = [source.path.replace("*", name), ...rest].join("::");
  return homeOf(modules, at, full, [...followed, `${at} ${name}`]);
}

/**
 * For each file, the others that it uses, by an import or by a path in its code.
 * @param {Record<string, string>} texts by their paths from src/
 * @returns {Map<string, string[]>}
 */
function usesAmong(texts) {
  /** @type {Map<string, Module>} */
  const modules = new Map();
  for (const [file, text] of Object.entries(texts).filter(([file]) => !TEST_FILE.test(file))) {
    const path = `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
    modules.set(path, parse(file, text));
  }
  const uses = new Map();
  for (const [at, { file, code, imports }] of modules) {
    const paths = [...imports.map(({ path }) => path), ...(code.match(/\b\w+(::\w+)+/g) ?? [])];
    const homes = new Set(paths.map((path) => homeOf(modules, at, path)));
    homes.delete(at);
    uses.set(
      file,
      [...homes].map((home) => modules.get(home)?.file),
    );
  }
  uses.delete("lib.rs");
  return uses;
}

/**
 * The shortest chain of uses from a file back to itself, if there is one.
 * @param {Map<string, string[]>} uses
 * @param {string} file
 * @returns {string[] | undefined}
 */
function cycleThrough(uses, file) {
  // A map's iterator also visits what is added on the way, so this search goes by breadth.
  const chains = new Map([[file, [file]]]);
  for (const [last, chain] of chains) {
    for (const used of uses.get(last) ?? []) {
      if (used === file) return [...chain, file];
      if (!chains.has(used)) chains.set(used, [...chain, used]);
    }
  }
  return undefined;
}

/** @type {(file: string) => string} */
const folderOf = (file) => file.replace(/\/.*/, "/");

/**
 * @param {Record<string, string>} texts the Rust files, by their paths from src/
 * @param {string} architecture Markdown whose first table has the folders in its first column
 * @param {string[]} [withoutCycles]
 * @returns {string[]}
 */
export function faultsOf(texts, architecture, withoutCycles = WITHOUT_CYCLES) {
  const [table = ""] = architecture.match(/(^\|.*\n)+/m) ?? [];
  const rows = table.split("\n").map((row) => row.split("|")[1] ?? "");
  /** @type {(file: string) => number} */
  const rowOf = (file) => rows.findIndex((row) => row.includes(`\`${folderOf(file)}\``));
  const uses = usesAmong(texts);
  const faults = new Set();
  const inReportedCycle = new Set();
  for (const [file, used] of uses) {
    if (rowOf(file) < 0) {
      faults.add(`${folderOf(file)} has no row in the first table of docs/architecture.md`);
      continue;
    }
    for (const lower of used.filter((other) => rowOf(other) > rowOf(file))) {
      faults.add(`${file} must not use ${lower}, which is below it in docs/architecture.md`);
    }
    const isHeld = withoutCycles.some((folder) => file.startsWith(`${folder}/`));
    const cycle = isHeld && !inReportedCycle.has(file) && cycleThrough(uses, file);
    if (!cycle) continue;
    faults.add(`${cycle.join(" → ")} is a cycle; move what they share to a file that uses none of them`);
    for (const member of cycle) inReportedCycle.add(member);
  }
  return [...faults];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const src = fileURLToPath(new URL("../src", import.meta.url));
  const files = readdirSync(src, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
  const texts = files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(src, file), "utf8")]);
  const architecture = readFileSync(new URL("../docs/architecture.md", import.meta.url), "utf8");
  const folders = process.argv.length > 2 ? process.argv.slice(2) : undefined;
  const faults = faultsOf(Object.fromEntries(texts), architecture, folders);
  for (const fault of faults) console.error(`src/${fault}`);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
