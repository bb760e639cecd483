// Holds www/ to its layers: imports run one way, features do not know each other, and importing
// a module starts nothing. `node scripts/layers.mjs` prints every fault.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { parseSync, Visitor } from "vite";

/** Each may import those before it. */
const LAYERS = ["lib", "engine", "scene", "kinds", "model", "ui", "features", "app"];
/** Scenes and kinds are plain data and functions. */
const WITHOUT_SIGNALS = ["scene", "kinds"];
/** The scripts of the page and of a worker, which start everything. */
const ENTRIES = ["app/main.tsx", "app/worker.ts"];
/** Calls that leave something running. */
const STARTERS = ["effect", "subscribe", "start", "addEventListener", "setTimeout", "setInterval"];

/**
 * Why one file may not import another, if it may not. Both paths are from www/.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function importFault(file, specifier) {
  const [layer, feature] = file.split("/");
  if (specifier.startsWith("@preact/") && WITHOUT_SIGNALS.includes(layer)) return `${layer}/ must read no signal`;
  if (!specifier.startsWith(".")) return undefined;
  const [usedLayer, usedFeature] = posix.join(posix.dirname(file), specifier).split("/");
  if (LAYERS.indexOf(usedLayer) > LAYERS.indexOf(layer)) return `${layer}/ must not import ${usedLayer}/`;
  const isOtherFeature = layer === "features" && usedLayer === "features" && usedFeature !== feature;
  return isOtherFeature ? `the feature ${feature} must not import the feature ${usedFeature}` : undefined;
}

/**
 * @param {string} file its path from www/
 * @param {string} text
 * @returns {string[]}
 */
export function faultsOf(file, text) {
  if (!LAYERS.includes(file.split("/")[0])) return [`${file}: it is in none of the layers ${LAYERS.join(", ")}`];
  /** @type {string[]} */
  const faults = [];
  /** @type {(node: { start: number }, fault: string | undefined) => void} */
  const report = ({ start }, fault) => {
    if (fault) faults.push(`${file}:${text.slice(0, start).split("\n").length}: ${fault}`);
  };
  /** @param {{ start: number, source: object | null }} node */
  const checkImport = (node) => {
    if (node.source && "value" in node.source) report(node, importFault(file, String(node.source.value)));
  };

  // Code runs on import unless it is inside a function or a class.
  let depth = 0;
  const enter = () => void depth++;
  const leave = () => void depth--;
  /** @param {{ start: number }} node */
  const checkEffect = (node) => {
    if (depth === 0 && !ENTRIES.includes(file)) report(node, "this runs on import: make it an activity");
  };
  new Visitor({
    ImportDeclaration: checkImport,
    ImportExpression: checkImport,
    ExportAllDeclaration: checkImport,
    ExportNamedDeclaration: checkImport,
    TSImportType: checkImport,
    ArrowFunctionExpression: enter,
    "ArrowFunctionExpression:exit": leave,
    FunctionExpression: enter,
    "FunctionExpression:exit": leave,
    FunctionDeclaration: enter,
    "FunctionDeclaration:exit": leave,
    ClassBody: enter,
    "ClassBody:exit": leave,
    ExpressionStatement: checkEffect,
    CallExpression(node) {
      const named = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
      if (named.type === "Identifier" && STARTERS.includes(named.name)) checkEffect(node);
    },
  }).visit(parseSync(file, text).program);
  return [...new Set(faults)];
}

/** @param {string} folder */
function faultsIn(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => /\.tsx?$/.test(file));
  return files.flatMap((file) => faultsOf(file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const faults = faultsIn(fileURLToPath(new URL("../www", import.meta.url)));
  for (const fault of faults) console.error(`www/${fault}`);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
