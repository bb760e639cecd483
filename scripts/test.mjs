// node scripts/test.mjs [--dev] [SUITE...]: sets up, then runs the named suites, or all of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CHROMIUM, FIREFOX, findBrowser, howToInstall, WEBKIT } from "./browser.mjs";
import { setUp } from "./setup.mjs";
import { fail, output, root, run, runTool } from "./shell.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
const dev = values.dev ?? false;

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
    ...files.map((file) => join("tests", folder, file)),
  ]);
}

/** @type {Record<string, { test: () => void, browser?: import("./browser.mjs").Browser, built?: boolean }>} */
const SUITES = {
  lint: { test: lint },
  rust: { test: () => run("cargo", ["test", "--locked"]) },
  types: { test: types, built: true },
  node: { test: () => nodeTests("node"), built: true },
  browser: { test: () => runTool("@playwright/test/cli.js", ["test"]), browser: CHROMIUM, built: true },
  firefox: { test: () => nodeTests("firefox"), browser: FIREFOX, built: true },
  webkit: { test: () => nodeTests("webkit"), browser: WEBKIT, built: true },
  package: { test: () => nodeTests("package"), browser: CHROMIUM, built: true },
};

/**
 * @param {string} name
 * @param {() => void | Promise<void>} work
 */
async function step(name, work) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  await work();
  console.log(`== ${name}: done in ${Math.round((performance.now() - start) / 1000)} s`);
}

/**
 * Starts the build. It mostly uses one core, so the suites that need none run beside it.
 * @returns {() => Promise<void>} waits for its end
 */
function startBuild() {
  const args = ["scripts/build.mjs", ...(dev ? ["--dev"] : [])];
  const builder = spawn(process.execPath, args, { cwd: root, stdio: "inherit" });
  const ended = once(builder, "exit");
  process.on("exit", () => builder.kill());
  return async () => {
    const [status] = await ended;
    if (status !== 0) fail("The build failed.");
  };
}

const known = Object.keys(SUITES);
const names = positionals.length > 0 ? positionals : known;
for (const name of names) if (!known.includes(name)) fail(`No suite is called ${name}; there are ${known.join(", ")}.`);

setUp();
const firstOnBuild = names.find((name) => SUITES[name].built);
const awaitBuild = firstOnBuild && startBuild();
const leftOut = [];
for (const name of names) {
  const { test, browser } = SUITES[name];
  if (awaitBuild && name === firstOnBuild) await step("build", awaitBuild);
  if (browser && !findBrowser(browser)) leftOut.push(`The suite ${name} did not run. ${howToInstall(browser)}`);
  else await step(name, test);
}

// A missing browser holds up no other suite. It is a failure only where that suite was counted on.
for (const line of leftOut) console.error(line);
const isCountedOn = positionals.length > 0 || Boolean(process.env.CI);
if (leftOut.length > 0 && isCountedOn) process.exit(1);
