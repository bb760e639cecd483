// The two stages of a build.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { reachableDeclarations } from "./declarations.mjs";
import { root, run, runTool } from "./shell.mjs";
import { bindgenTool, cargoWasm } from "./toolchain.mjs";

/**
 * Builds pkg/: the WebAssembly module, its JavaScript glue and its types, unless they are current.
 * @param {boolean} dev rebuild incrementally, without link-time optimisation and wasm-opt
 */
export function buildWasm(dev) {
  const built = cargoWasm("rustc", dev ? "quick" : "release", ["--crate-type", "cdylib"]);
  const compiled = join(built, "slp_playground.wasm");
  const inputs = [compiled, "scripts/stages.mjs", "scripts/declarations.mjs", "package-lock.json"];
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(readFileSync(resolve(root, file)));
  const digest = hash.digest("hex");
  const pkg = join(root, "pkg");
  const stamp = join(pkg, ".built-from");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  rmSync(pkg, { recursive: true, force: true });
  run(bindgenTool("wasm-bindgen"), [compiled, "--target", "web", "--out-dir", pkg]);
  const module = join(pkg, "slp_playground_bg.wasm");
  if (!dev) runTool("binaryen/bin/wasm-opt", [module, "-O3", "--strip-debug", "--strip-producers", "-o", module]);
  const types = readFileSync(join(pkg, "slp_playground.d.ts"), "utf8");
  writeFileSync(join(pkg, "index.d.ts"), reachableDeclarations(types, ["Slp", "SlpError"]));
  writeFileSync(stamp, digest);
}

/** Builds the static site from www/ and pkg/ into dist/. */
export function buildSite() {
  runTool("vite/bin/vite.js", ["build"]);
}
