// Users hold links and saved work like those in version-1*.json. Never change a sample: add others.
import { readFileSync } from "node:fs";
import { expect, letters, selection, testFromBlank } from "./page.ts";
import { shared, stateOf } from "./sharing.ts";

const samplesIn = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));

/** Stores an entry of saved work, from an address of the site that does not start the page. */
async function storeWork(page, work) {
  await page.goto("./no-such-file");
  await page.evaluate((work) => localStorage.setItem("slp-playground.work.sample", work), work);
}

async function expectWhole(page, { link, shows }) {
  await expect(selection(page)).toContainText(shows.selected);
  await expect.poll(() => letters(page)).toBe(shows.letters);
  expect(stateOf(await shared(page))).toMatchObject(stateOf(link));
}

for (const sample of samplesIn("version-1.json")) {
  testFromBlank(`a version 1 link opens whole: ${sample.shows.selected}`, async ({ page }) => {
    await page.goto(sample.link);
    await expectWhole(page, sample);
  });

  testFromBlank(`version 1 saved work opens whole: ${sample.shows.selected}`, async ({ page }) => {
    await storeWork(page, sample.work);
    await page.goto("./?next-visit");
    await expectWhole(page, sample);
  });
}

for (const { name, link, shows } of samplesIn("version-1-steps.json")) {
  testFromBlank(`a version 1 link and its saved work open on ${name}`, async ({ page }) => {
    const work = JSON.stringify({ version: 1, saved: 1, ...stateOf(link) });
    await storeWork(page, work);
    for (const address of [link, "./?next-visit"]) {
      await page.goto("about:blank");
      await page.goto(address);
      for (const [selector, text] of Object.entries(shows)) await expect(page.locator(selector)).toContainText(text);
    }
  });
}
