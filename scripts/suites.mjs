// What each suite runs. `node scripts/suites.mjs NAME` runs one on the present build, without setting up.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { testRunner } from "./bindgen.mjs";
import { CHROMIUM, FIREFOX, WEBKIT } from "./browser.mjs";
import { setUpLatex } from "./latex.mjs";
import { fail, output, root, run, runTool } from "./shell.mjs";
import { testInWasm } from "./toolchain.mjs";

function requireLinters() {
  const present = () => output("cargo", ["fmt", "--version"]) && output("cargo", ["clippy", "--version"]);
  if (!present()) output("rustup", ["component", "add", "rustfmt", "clippy"]);
  if (!present()) fail("Install rustfmt and clippy: rustup component add rustfmt clippy");
}

function lint() {
  requireLinters();
  run("cargo", ["fmt", "--check"]);
  run("cargo", ["fmt", "--check", "--manifest-path", "scripts/bindgen/Cargo.toml"]);
  runTool("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]);
  run(process.execPath, ["scripts/layers.mjs"]);
  run(process.execPath, ["scripts/cycles.mjs"]);
  for (const features of [["--all-features"], []]) {
    run("cargo", ["clippy", "--locked", ...features, "--all-targets", "--", "-D", "warnings"]);
  }
  run("cargo", ["doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });
}

function types() {
  for (const project of ["tsconfig.json", "tsconfig.node.json"]) runTool("typescript/bin/tsc", ["-p", project]);
}

/** @param {string} folder under tests/ */
function nodeTests(folder) {
  const files = readdirSync(join(root, "tests", folder)).filter((file) => file.endsWith(".test.mjs"));
  run(process.execPath, [
    "--import",
    "./scripts/typescript.mjs",
    "--test",
    "--test-reporter=spec",
    `--test-concurrency=${availableParallelism()}`,
    ...files.map((file) => join("tests", folder, file)),
  ]);
}

/**
 * @typedef {object} Suite
 * @property {() => void} test ends the process if it fails
 * @property {boolean} [needsBuild]
 * @property {import("./browser.mjs").Browser} [browser]
 * @property {() => void} [setUp] installs what only some of its tests need, which say so if it is still missing
 * @property {boolean} [runsAlone] it fills every core itself, and its tests have time limits
 */

/** @type {Record<string, Suite>} in the order in which they start */
export const SUITES = {
  lint: { test: lint },
  rust: { test: () => run("cargo", ["test", "--locked"]) },
  bindings: { test: () => testInWasm(testRunner()) },
  types: { test: types, needsBuild: true },
  node: { test: () => nodeTests("node"), needsBuild: true },
  package: { test: () => nodeTests("package"), needsBuild: true, browser: CHROMIUM },
  firefox: { test: () => nodeTests("firefox"), needsBuild: true, browser: FIREFOX },
  webkit: { test: () => nodeTests("webkit"), needsBuild: true, browser: WEBKIT },
  browser: {
    test: () => runTool("@playwright/test/cli.js", ["test"]),
    needsBuild: true,
    browser: CHROMIUM,
    setUp: setUpLatex,
    runsAlone: true,
  },
};

if (process.argv[1] === fileURLToPath(import.meta.url)) SUITES[process.argv[2]].test();
