// npm run screenshot: takes the manual's pictures from the built page.
import { join } from "node:path";
import { fragmentOf } from "./links.mjs";
import { root } from "./shell.mjs";
import { visit } from "./visit.mjs";

/** @typedef {import("./visit.mjs").Page} Page */

/**
 * Opens the page on a state, as a link does.
 * @param {Page} page
 * @param {{ source: string, options?: object }} state
 */
async function show(page, state) {
  const address = page.url().replace(/#.*/, "");
  await page.goto("about:blank");
  await page.goto(address + fragmentOf(state));
}

/**
 * Each prepares the page, and gives the selector of what to photograph.
 * @type {Record<string, (page: Page) => Promise<string>>}
 */
const PICTURES = {
  screenshot: async (page) => {
    await page.getByRole("button", { name: /period 3/ }).click();
    await page.getByRole("button", { name: "How was it found?" }).waitFor();
    return "body";
  },
  "by-period": async (page) => {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("button", { name: "Fibonacci word 100" }).click();
    return "body";
  },
  marks: async (page) => {
    await page.setViewportSize({ width: 1200, height: 620 });
    await show(page, { source: "S = xababacdedc", options: { gap: "1" } });
    return ".picture canvas";
  },
  build: async (page) => {
    const buildText = "how much wood would a woodchuck chuck";
    await page.setViewportSize({ width: 1200, height: 560 });
    await show(page, { source: "S = a", options: { centreTab: "build", building: true, buildText, buildStep: 5 } });
    return ".pane.centre";
  },
};

await visit(
  async (page) => {
    for (const [name, prepare] of Object.entries(PICTURES)) {
      const subject = page.locator(await prepare(page));
      await page.mouse.move(0, 0);
      // The picture is painted a frame after its workers answer.
      await page.waitForTimeout(3000);
      await subject.screenshot({ path: join(root, "docs", `${name}.png`) });
    }
  },
  { viewport: { width: 1360, height: 780 }, colorScheme: "light" },
);
