// The built page in WebKit, Safari's engine.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../bin/server.js";
import { fragmentOf } from "../../scripts/links.mjs";
import { root } from "../../scripts/shell.mjs";
import { eventually, launchWebKit } from "./driver.mjs";

const page = await launchWebKit();
const { server, url } = await serve(join(root, "dist"), 0);
after(() => Promise.all([page.close(), server.close()]));

function shows(selector, text) {
  const read = (selector) => document.querySelector(selector)?.textContent ?? "";
  return eventually(async () => assert.match(await page.evaluate(read, selector), text));
}

test("the site analyses and draws its first example", async () => {
  await page.goto(url);
  await shows(".total", /8 runs/);
  const hasMarks = () => document.querySelector(".picture canvas").scene.regions.some((it) => it.target.kind);
  await eventually(async () => assert(await page.evaluate(hasMarks)));
});

test("a link opens a huge text", async () => {
  const fragment = fragmentOf({ source: "S = (ab)^1000000000000 (ba)^1000000000000" });
  await page.goto(`${url}?another-visit${fragment}`);
  await shows(".total", /^1,000,000,000,002 .*runs$/);
});
