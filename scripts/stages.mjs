// The two stages of a build.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { bindgenProgram } from "./bindgen.mjs";
import { reachableDeclarations } from "./declarations.mjs";
import { moduleNotices, NOTICES } from "./notices.mjs";
import { root, run, runTool } from "./shell.mjs";
import { compileToWasm } from "./toolchain.mjs";

/**
 * The passes of wasm-opt that pay. Sorting functions by name puts the copies of a generic one side by side,
 * where gzip finds them. Its whole -O3 takes ten times as long and saves another half per cent.
 */
const SHRINKING = [
  "--duplicate-function-elimination",
  "--coalesce-locals",
  "--reorder-locals",
  "--reorder-functions-by-name",
  "--strip-debug",
  "--strip-producers",
];

/**
 * Builds pkg/: the WebAssembly module, its JavaScript glue, its types and its notices, unless they are current.
 * @param {boolean} dev rebuild incrementally, without link-time optimisation and wasm-opt
 */
export async function buildWasm(dev) {
  // The end of a release build uses one core, so the binding generator compiles beside it.
  const bindgenToCome = bindgenProgram();
  const compiled = compileToWasm(dev ? "quick" : "release");
  const bindgen = await bindgenToCome;

  const inputs = [
    compiled,
    "scripts/stages.mjs",
    "scripts/declarations.mjs",
    "scripts/notices.mjs",
    "package-lock.json",
  ];
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(readFileSync(resolve(root, file)));
  const digest = hash.digest("hex");
  const pkg = join(root, "pkg");
  const stamp = join(pkg, ".built-from");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  rmSync(pkg, { recursive: true, force: true });
  run(bindgen, [compiled, pkg]);
  const module = join(pkg, "slp_playground_bg.wasm");
  if (!dev) runTool("binaryen/bin/wasm-opt", [module, ...SHRINKING, "-o", module]);
  const types = readFileSync(join(pkg, "slp_playground.d.ts"), "utf8");
  writeFileSync(join(pkg, "index.d.ts"), reachableDeclarations(types, ["Slp", "SlpError"]));
  writeFileSync(join(pkg, NOTICES), moduleNotices());
  writeFileSync(stamp, digest);
}

/** Builds the static site from www/ and pkg/ into dist/. */
export function buildSite() {
  runTool("vite/bin/vite.js", ["build"]);
}
