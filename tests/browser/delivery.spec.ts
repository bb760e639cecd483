import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { button, drawn, expect, expectLength, test, total, type } from "./page.ts";
import { downloaded, shared } from "./sharing.ts";

test("the single file works from a disk, with no network", async ({ page, browser }, info) => {
  await button(page, "Share").click();
  const { file, name } = await downloaded(page.getByRole("link", { name: "as one file" }));
  await file.saveAs(info.outputPath(name));
  const [address, strays] = [pathToFileURL(info.outputPath(name)).href, []];
  const disk = await browser.newPage({ offline: true });
  disk.on(
    "request",
    (request) => /^(blob|data):/.test(request.url()) || request.url() === address || strays.push(request.url()),
  );
  disk.on("pageerror", (error) => strays.push(error));
  await disk.goto(address);
  await expect(total(disk)).toHaveText("8 runs");
  await expect(disk.locator(".pane").first()).toHaveCSS("display", "flex");
  await type(disk, "S = a a b b c c", 6);
  await expect(total(disk)).toHaveText("3 runs");
  await button(disk, "Export").click();
  expect((await downloaded(button(disk, "CSV"))).text).toContain("5,6,2,1");
  await expect(disk).toHaveURL(await shared(disk));
  await disk.reload();
  await expectLength(disk, 6);
  expect(strays).toEqual([]);
  await disk.close();
});

/** Everything fetched until the first example is drawn with its results, with its gzipped size. */
async function firstLoad(browser, baseURL) {
  const [context, urls] = [await browser.newContext(), new Set()];
  context.on("request", (request) => urls.add(request.url()));
  const page = await context.newPage();
  await page.goto(baseURL);
  await expect(total(page)).toContainText("runs");
  for (const kind of ["runs", "squares", "palindromes"]) await expect.poll(() => drawn(page, kind)).not.toEqual([]);
  for (const worker of page.workers()) urls.add(worker.url());
  await context.close();
  expect([...urls].filter((url) => !url.startsWith(baseURL))).toEqual([]);
  const bytesOf = (url) => readFileSync(`dist/${url.slice(baseURL.length) || "index.html"}`);
  return [...urls].map(bytesOf).map((bytes) => ({ bytes, gzipped: gzipSync(bytes).length }));
}

const sum = (files) => files.reduce((bytes, { gzipped }) => bytes + gzipped, 0);

test("the first load asks no other origin, and is within its budgets", async ({ browser, baseURL }) => {
  const files = await firstLoad(browser, baseURL);
  const scriptsAndStyles = files.filter(({ bytes }) => !WebAssembly.validate(bytes));
  expect(sum(scriptsAndStyles)).toBeLessThanOrEqual(250_000);

  const engine = await WebAssembly.compile(files.find(({ bytes }) => WebAssembly.validate(bytes)).bytes);
  // wasm-opt strips this section, and only a --dev build goes without wasm-opt.
  const isDev = WebAssembly.Module.customSections(engine, "producers").length > 0;
  test.skip(isDev, "The whole budget is for a release build, and pkg/ was built with --dev.");
  expect(sum(files)).toBeLessThanOrEqual(1_250_000);
});
