// Users hold links and saved work like those in version-1.json. Never change a sample: add others.
import { readFileSync } from "node:fs";
import { expect, letters, selection, test } from "./page.ts";
import { shared, stateOf } from "./sharing.ts";

const samples = JSON.parse(readFileSync(new URL("version-1.json", import.meta.url), "utf8"));

async function expectWhole(page, { link, shows }) {
  await expect(selection(page)).toContainText(shows.selected);
  await expect.poll(() => letters(page)).toBe(shows.letters);
  expect(stateOf(await shared(page))).toMatchObject(stateOf(link));
}

for (const sample of samples) {
  test(`a version 1 link opens whole: ${sample.shows.selected}`, async ({ page }) => {
    await page.goto("about:blank");
    await page.goto(sample.link);
    await expectWhole(page, sample);
  });

  test(`version 1 saved work opens whole: ${sample.shows.selected}`, async ({ page }) => {
    await page.evaluate((work) => localStorage.setItem("slp-playground.work.sample", work), sample.work);
    await page.goto("./?next-visit");
    await expectWhole(page, sample);
  });
}
