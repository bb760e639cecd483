// The npm tarball, installed in an empty folder and used there with no Rust on PATH.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { chromium, expect } from "@playwright/test";
import * as esbuild from "esbuild";
import { build } from "vite";
import { serve } from "../../bin/server.js";
import { launchOptions } from "../../scripts/browser.mjs";
import { root } from "../../scripts/shell.mjs";
import { install } from "./installed.mjs";

const folder = mkdtempSync(join(tmpdir(), "slp-package-"));
const installed = join(folder, "node_modules", "slp-playground");
const command = join(folder, "node_modules", ".bin", "slp-playground");
const bare = { cwd: folder, env: { PATH: "" }, encoding: "utf8" };
let browser;

const F = [0n, 1n];
while (F.length <= 100) F.push(F.at(-1) + F.at(-2));
const RUNS = 2n * F[98] - 3n;
const FIBONACCI = Array.from({ length: 98 }, (_, k) => `X${k + 3} = X${k + 2} X${k + 1}`).join("\n");
const PROGRAM = `
  import { Slp } from "slp-playground";
  const slp = Slp.parse(${JSON.stringify(`X1 = b\nX2 = a\n${FIBONACCI}`)});
  const answer = slp.length + " " + slp.countRuns();`;

const write = (name, text) => writeFileSync(join(folder, name), text);

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, bare);
  assert.equal(status, 0, stdout + stderr);
  return stdout.trim();
}

/** Opens an address, runs `check` on the page, and fails if anything on it failed. */
async function visit(url, check) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.context().on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  await page.goto(url);
  await check(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** Serves a folder of the test's own for as long as the test runs. */
async function host(t, name) {
  const { server, url } = await serve(join(folder, name), 0);
  t.after(() => server.close());
  return url;
}

async function playgroundWorks(page) {
  await page.locator(".cm-content").fill(`X1 = b\nX2 = a\n${FIBONACCI}`);
  await expect(page.locator("body")).toContainText(RUNS.toLocaleString("en"), { timeout: 30_000 });
}

before(async () => {
  install(folder);
  browser = await chromium.launch(launchOptions());
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

test("the import counts the runs of Fibonacci 100", () => {
  write("count.js", `${PROGRAM} console.log(answer);`);
  assert.equal(node("count.js"), `${F[100]} ${RUNS}`);
});

test("the package exports Slp alone", () => {
  assert.equal(node("-e", 'import("slp-playground").then((all) => console.log(Object.keys(all).join()))'), "Slp");
});

test("the types stand alone and catch mistakes", () => {
  write(
    "typed.ts",
    `import { type Run, Slp, type SlpError } from "slp-playground";
    export const runs: Run[] = Slp.parse("S = aa").runs({ start: 0, end: 2n, limit: 5 });
    export const line = (error: SlpError): number | undefined => error.line;
    // @ts-expect-error
    Slp.parse("S = aa").runs({ strat: 0 });
    // @ts-expect-error
    export { onProgress } from "slp-playground";`,
  );
  write(
    "manual.ts",
    `import { init, type Run, Slp } from "slp-playground/manual";
    await init(new Uint8Array());
    export const runs: Run[] = Slp.parse("S = aa").runs();
    // @ts-expect-error
    await init();
    await Slp.fromStream(new Blob(["aa"]).stream(), { signal: AbortSignal.timeout(9) });
    // @ts-expect-error
    await Slp.fromStream(new Blob(["aa"]).stream(), { signal: 9 });`,
  );
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  node(tsc, "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "typed.ts");
  node(tsc, "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022,dom", "manual.ts");
});

test("a bundler builds a page from the same import", async (t) => {
  write("index.html", '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>');
  write("main.js", `${PROGRAM} document.title = answer;`);
  await build({ root: folder, configFile: false, logLevel: "warn", build: { outDir: "bundle" } });
  await visit(await host(t, "bundle"), (page) => expect(page).toHaveTitle(`${F[100]} ${RUNS}`, { timeout: 30_000 }));
});

for (const loader of ["file", "binary"]) {
  test(`esbuild bundles the engine with its ${loader} loader`, async (t) => {
    const imports =
      'import { init, Slp } from "slp-playground/manual"; import engine from "slp-playground/engine.wasm";';
    write("own.js", `${PROGRAM.replace(/import .*/, `${imports} await init(engine);`)} document.title = answer;`);
    const options = { bundle: true, format: "esm", loader: { ".wasm": loader } };
    await esbuild.build({ ...options, absWorkingDir: folder, entryPoints: ["own.js"], outdir: loader });
    write(`${loader}/index.html`, '<link rel="icon" href="data:,"><script type="module" src="own.js"></script>');
    await visit(await host(t, loader), (page) => expect(page).toHaveTitle(`${F[100]} ${RUNS}`, { timeout: 30_000 }));
  });
}

test("the tarball carries the notices of what it bundles", () => {
  assert.match(readFileSync(join(installed, "pkg", "NOTICES.md"), "utf8"), /^## wasm-bindgen /m);
  assert.match(readFileSync(join(installed, "dist", "NOTICES.md"), "utf8"), /^## preact /m);
});

test("the command serves a page that works", async (t) => {
  const server = spawn(process.execPath, [command, "--port", "0"], { ...bare, stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => server.kill());
  const [greeting] = await once(server.stdout, "data");
  const url = new URL(String(greeting).match(/http:\S+/)[0]);
  assert.equal(url.hostname, "127.0.0.1");
  await visit(url.href, playgroundWorks);

  const second = spawnSync(process.execPath, [command, "--port", url.port], bare);
  assert.equal(second.status, 1);
  assert.match(second.stderr, /is in use; choose another with --port/);
});

test("the site works under a sub-path", async (t) => {
  cpSync(join(installed, "dist"), join(folder, "host", "some", "path"), { recursive: true });
  await visit(`${await host(t, "host")}some/path/`, playgroundWorks);
});

test("the command explains itself", () => {
  assert.match(node(command, "--help"), /--port/);
  const crateVersion = readFileSync(join(root, "Cargo.toml"), "utf8").match(/^version = "(.+)"/m)[1];
  assert.equal(node(command, "--version"), crateVersion);
  for (const [args, cause] of [
    [["--port", "http"], /whole number from 0 to 65535/],
    [["--port", "65536"], /whole number from 0 to 65535/],
    [["--prot", "80"], /Unknown option '--prot'/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [command, ...args], bare);
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
});
