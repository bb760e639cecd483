// Builds pkg/: the WebAssembly module, its JavaScript glue and its types.
// With --dev it skips link-time optimisation and wasm-opt, and rebuilds incrementally.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root, run, runTool } from "./shell.mjs";
import { bindgenTool, cargoWasm } from "./toolchain.mjs";

const { dev } = parseArgs({ options: { dev: { type: "boolean" } } }).values;
const pkg = join(root, "pkg");
const stamp = join(pkg, ".built-from");

const compiled = join(cargoWasm("rustc", dev ? "quick" : "release", ["--crate-type", "cdylib"]), "slp_playground.wasm");
const inputs = [compiled, import.meta.filename, join(root, "package-lock.json")];
const digest = inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
  rmSync(pkg, { recursive: true, force: true });
  run(bindgenTool("wasm-bindgen"), [compiled, "--target", "web", "--out-dir", pkg]);
  const module = join(pkg, "slp_playground_bg.wasm");
  if (!dev) runTool("binaryen/bin/wasm-opt", [module, "-O3", "--strip-debug", "--strip-producers", "-o", module]);
  writeFileSync(stamp, digest);
}
