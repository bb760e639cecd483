// node scripts/test.mjs [--dev] [SUITE...]: sets up, then runs the named suites, or all of them.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromedriver, firefox, launchOptions } from "./browser.mjs";
import { setUp } from "./setup.mjs";
import { fail, output, root, run, runTool } from "./shell.mjs";
import { buildSite, buildWasm } from "./stages.mjs";
import { cargoWasm, targetDir } from "./toolchain.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
const dev = values.dev ?? false;

function requireLinters() {
  const present = () => output("cargo", ["fmt", "--version"]) && output("cargo", ["clippy", "--version"]);
  if (!present()) output("rustup", ["component", "add", "rustfmt", "clippy"]);
  if (!present()) fail("Install rustfmt and clippy: rustup component add rustfmt clippy");
}

function lint() {
  run("cargo", ["fmt", "--check"]);
  runTool("@biomejs/biome/bin/biome", ["check", "--error-on-warnings"]);
  run("cargo", ["clippy", "--locked", "--all-features", "--all-targets", "--", "-D", "warnings"]);
  run("cargo", ["doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });
}

function types() {
  for (const project of ["tsconfig.json", "tsconfig.node.json"]) runTool("typescript/bin/tsc", ["-p", project]);
}

function wasm() {
  const { executablePath: binary, args } = launchOptions();
  const capabilities = join(targetDir, "webdriver.json");
  writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": { binary, args } }));
  // The same profile as the build, so that the dependencies are compiled once.
  cargoWasm("test", dev ? "quick" : "release", [], {
    CHROMEDRIVER: chromedriver(),
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  });
}

/** @param {string} folder under tests/ */
function nodeTests(folder) {
  const files = readdirSync(join(root, "tests", folder)).filter((file) => file.endsWith(".test.mjs"));
  run(process.execPath, ["--test", "--test-reporter=spec", ...files.map((file) => join("tests", folder, file))]);
}

/** @type {Record<string, { test: () => void, needs?: (() => unknown)[], built?: boolean }>} */
const SUITES = {
  lint: { test: lint, needs: [requireLinters] },
  rust: { test: () => run("cargo", ["test", "--locked"]) },
  types: { test: types, built: true },
  wasm: { test: wasm, needs: [launchOptions, chromedriver], built: true },
  node: { test: () => nodeTests("node"), built: true },
  browser: { test: () => runTool("@playwright/test/cli.js", ["test"]), needs: [launchOptions], built: true },
  firefox: { test: () => nodeTests("firefox"), needs: [firefox], built: true },
  package: { test: () => nodeTests("package"), needs: [launchOptions], built: true },
};

/**
 * @param {string} name
 * @param {() => void} work
 */
function step(name, work) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  work();
  console.log(`== ${name}: done in ${Math.round((performance.now() - start) / 1000)} s`);
}

const known = Object.keys(SUITES);
const names = positionals.length > 0 ? positionals : known;
for (const name of names) if (!known.includes(name)) fail(`No suite is called ${name}; there are ${known.join(", ")}.`);

setUp();
for (const need of names.flatMap((name) => SUITES[name].needs ?? [])) need();
const firstOnBuild = names.find((name) => SUITES[name].built);
for (const name of names) {
  if (name === firstOnBuild) {
    step("build", () => {
      buildWasm(dev);
      buildSite();
    });
  }
  step(name, SUITES[name].test);
}
