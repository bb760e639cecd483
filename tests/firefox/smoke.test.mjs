// The built page in Firefox, driven by WebDriver BiDi.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { serve } from "../../bin/server.js";
import { FIREFOX, requireBrowser } from "../../scripts/browser.mjs";
import { root } from "../../scripts/shell.mjs";

const timeout = 90_000;
// The window is sized at the start, since Firefox 140 lacks a command that setViewport sends.
const size = { defaultViewport: null, args: ["--width=1280", "--height=900"] };
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: requireBrowser(FIREFOX),
  timeout,
  ...size,
});
const { server, url } = await serve(join(root, "dist"), 0);
after(() => Promise.all([browser.close(), server.close()]));

function shows(page, selector, text) {
  const holds = (selector, text) => document.querySelector(selector)?.textContent.includes(text);
  return page.waitForFunction(holds, { polling: 100, timeout }, selector, text);
}

const addresses = { site: url, "single file": pathToFileURL(join(root, "dist", "slp-playground.html")).href };

for (const [name, address] of Object.entries(addresses)) {
  test(`the ${name} analyses, draws, links, saves and loads its other parts`, async () => {
    const [page, errors] = [await browser.newPage(), []];
    page.on("pageerror", (error) => errors.push(error));
    page.setDefaultTimeout(timeout);
    await page.goto(address);
    await shows(page, ".total", "8 runs");
    await page.waitForFunction(() =>
      document.querySelector(".picture canvas").scene.regions.some((it) => it.target.kind),
    );

    await page.click(".cm-line:last-child");
    await page.keyboard.type(`S = X8 c^${2n ** 70n}`);
    await shows(page, ".measures", (2n ** 70n + 16n).toLocaleString("en"));
    await shows(page, ".total", "9 runs");
    await page.click("button::-p-text(Share)");
    const link = await (await page.waitForSelector(".copyable input")).evaluate(({ value }) => value);
    await page.waitForFunction((link) => location.href === link, { polling: 100 }, link);
    await page.click("button::-p-text(Export)");
    await page.waitForSelector(".export canvas");

    await page.goto(`${address}?next-visit`);
    await shows(page, ".total", "9 runs");
    await page.evaluate(() => localStorage.clear());
    await page.goto(link);
    await shows(page, ".total", "9 runs");
    assert.deepEqual(errors, []);
    await page.close();
  });
}
