// Installs what is missing for a build: the npm dependencies and the WebAssembly toolchain.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./shell.mjs";
import { setUpToolchain } from "./toolchain.mjs";

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesOf(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

function setUpNodeModules() {
  const installed = packagesOf("node_modules/.package-lock.json");
  const wanted = Object.entries(packagesOf("package-lock.json")).filter(([path, { optional }]) => path && !optional);
  if (wanted.every(([path, { version }]) => installed[path]?.version === version)) return;
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  // On Windows npm is a batch file, which cannot be spawned, so prefer the script that npm names.
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) run(process.execPath, [script, ...args]);
  else run("npm", args);
}

/** Does nothing when all is in place. */
export function setUp() {
  // Vite needs require() of ES modules, which these versions have.
  if (!process.features.require_module) fail(`Install Node 20.19, 22.12 or later (found ${process.versions.node}).`);
  setUpToolchain();
  setUpNodeModules();
}
