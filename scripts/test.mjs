// node scripts/test.mjs [--dev] [SUITE...]: sets up, then runs the named suites, or all of them.
// The build and most suites use one core for much of their time, so two of them run at once.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { findBrowser, howToInstall } from "./browser.mjs";
import { setUp } from "./setup.mjs";
import { fail, root } from "./shell.mjs";
import { SUITES } from "./suites.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
const known = Object.keys(SUITES);
for (const name of positionals) {
  if (!known.includes(name)) fail(`No suite is called ${name}; there are ${known.join(", ")}.`);
}
const chosen = known.filter((name) => positionals.length === 0 || positionals.includes(name));

/**
 * Runs a script, with a name before each line that it prints. If it fails, so does everything.
 * @param {string} name
 * @param {string[]} args
 */
async function step(name, args) {
  console.log(`== ${name}`);
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  process.on("exit", () => child.kill());
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => console.log(`${name} | ${line}`));
  }
  const [status] = await once(child, "close");
  if (status !== 0) fail(`== ${name}: failed`);
  console.log(`== ${name}: done in ${Math.round((performance.now() - start) / 1000)} s`);
}

setUp();
const needsBuild = chosen.some((name) => SUITES[name].needsBuild);
const build = needsBuild && step("build", ["scripts/build.mjs", ...(values.dev ? ["--dev"] : [])]);

/** @type {string[]} */
const leftOut = [];

/** @param {string[]} queue the suites to run, from which another caller may take some meanwhile */
async function workThrough(queue) {
  for (let name = queue.shift(); name; name = queue.shift()) {
    const { needsBuild, browser } = SUITES[name];
    const isMissing = browser && !findBrowser(browser);
    if (isMissing) {
      leftOut.push(`The suite ${name} did not run. ${howToInstall(browser)}`);
      continue;
    }
    SUITES[name].setUp?.();
    if (needsBuild) await build;
    await step(name, ["scripts/suites.mjs", name]);
  }
}

const shared = chosen.filter((name) => !SUITES[name].runsAlone);
await Promise.all([workThrough(shared), Promise.resolve(build).then(() => workThrough(shared))]);
await workThrough(chosen.filter((name) => SUITES[name].runsAlone));

// A missing browser holds up no other suite. It is a failure only where that suite was counted on.
for (const line of leftOut) console.error(line);
const isCountedOn = positionals.length > 0 || Boolean(process.env.CI);
if (leftOut.length > 0 && isCountedOn) process.exit(1);
