// The two programs of wasm-bindgen, each compiled once for each version into the user's cache: the small one in
// scripts/bindgen/, which every build needs, and the runner of wasm-bindgen-test, which only the tests need.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { exe, fail, root, run } from "./shell.mjs";

const sources = join(root, "scripts", "bindgen");
const userCache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
const cacheDir = process.env.SLP_CACHE ?? join(userCache, "slp-playground");

/** @returns {string} where the program for the present sources is kept */
function cachedPath() {
  const hash = createHash("sha256");
  for (const file of ["Cargo.lock", "src/main.rs"]) hash.update(readFileSync(join(sources, file)));
  return join(cacheDir, `bindgen-${hash.digest("hex").slice(0, 12)}${exe}`);
}

/**
 * The path of the program. It compiles in the background, beside whatever the caller does next.
 * @returns {Promise<string>}
 */
export async function bindgenProgram() {
  const cached = cachedPath();
  if (existsSync(cached)) return cached;

  console.log(`Compiling the binding generator into ${cacheDir}, once`);
  mkdirSync(cacheDir, { recursive: true });
  const scratch = mkdtempSync(join(cacheDir, "building-"));
  const args = ["build", "--quiet", "--locked", "--target-dir", scratch];
  const [status] = await once(spawn("cargo", args, { cwd: sources, stdio: "inherit" }), "exit");
  if (status === 0) {
    // A rename is one step, so another build never meets half a program.
    const copy = join(scratch, "finished");
    copyFileSync(join(scratch, "debug", `slp-bindgen${exe}`), copy);
    renameSync(copy, cached);
  }
  rmSync(scratch, { recursive: true, force: true });
  return status === 0 ? cached : fail(`Failed: cargo ${args.join(" ")}, in ${sources}`);
}

/** @returns {string} the path of the test runner, whose version must be that of wasm-bindgen in Cargo.lock */
export function testRunner() {
  const name = "wasm-bindgen-test-runner";
  const version = readFileSync(join(root, "Cargo.lock"), "utf8").match(/"wasm-bindgen"\s+version = "(.+)"/)?.[1];
  const home = join(cacheDir, `wasm-bindgen-${version}`);
  const cached = join(home, "bin", name + exe);
  if (existsSync(cached)) return cached;

  console.log(`Compiling ${name} into ${home}; this takes a few minutes, once`);
  // With --locked, one of the versions that it pins is missing from some mirrors of the registry.
  run("cargo", ["install", `wasm-bindgen-cli@${version}`, "--bin", name, "--debug", "--root", home]);
  return cached;
}
