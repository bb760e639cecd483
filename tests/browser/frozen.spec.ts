// Users hold links and saved work like those in version-1*.json. Never change a sample: add others.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { button, editor, expect, letters, selection, startLesson, test, testFromBlank } from "./page.ts";
import { downloaded, myWork, notice, shared, stateOf } from "./sharing.ts";

const samplesIn = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));

/** Stores an entry of saved work, from an address of the site that does not start the page. */
async function storeWork(page, work) {
  await page.goto("./no-such-file");
  await page.evaluate((work) => localStorage.setItem("slp-playground.work.sample", work), work);
}

async function expectWhole(page, { link, shows }) {
  await expect(selection(page)).toContainText(shows.selected);
  await expect.poll(() => letters(page)).toBe(shows.letters);
  // A new link would leave out what is not on the screen. The tab's history and the preferences hold all of it.
  const held = await page.evaluate(() => {
    const preferences = JSON.parse(localStorage.getItem("slp-playground.appearance"));
    return { ...history.state, options: { ...preferences, ...history.state.options } };
  });
  expect(held).toMatchObject(stateOf(link));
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

// The first release made the samples of steps. The second made those of texts, and the download that holds their work.
for (const sample of [...samplesIn("version-1-steps.json"), ...samplesIn("version-1-texts.json")]) {
  const { name, link, shows } = sample;
  testFromBlank(`a version 1 link and its saved work open on ${name}`, async ({ page }) => {
    const work = sample.work ?? JSON.stringify({ version: 1, saved: 1, ...stateOf(link) });
    await storeWork(page, work);
    for (const address of [link, "./?next-visit"]) {
      await page.goto("about:blank");
      await page.goto(address);
      for (const [selector, text] of Object.entries(shows)) await expect(page.locator(selector)).toContainText(text);
    }
  });
}

// These grammars have the shape of another tool's output. Their options are those that each release wrote.
for (const sample of samplesIn("version-1-shapes.json")) {
  testFromBlank(`a version 1 link and its saved work open on ${sample.name}`, async ({ page }) => {
    await storeWork(page, JSON.stringify({ version: 1, saved: 1, ...stateOf(sample.link) }));
    for (const address of ["./?next-visit", sample.link]) {
      await page.goto("about:blank");
      await page.goto(address);
      await expect.poll(() => letters(page)).toBe(sample.letters);
      await expect(selection(page)).toContainText("2–4");
    }
    if (!sample.other) return;

    await button(page, `Read it as ${sample.other}`).click();
    await expect.poll(() => letters(page)).toBe(sample.otherLetters);
    for (const address of [await shared(page), "./?next-visit"]) {
      await page.goto("about:blank");
      await page.goto(address);
      await expect.poll(() => letters(page)).toBe(sample.otherLetters);
    }
  });
}

test("a version 1 download brings back its work, its texts and the progress in a lesson", async ({ page }) => {
  await button(page, "Share").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Restore my work…").click()]);
  await chooser.setFiles(fileURLToPath(new URL("version-1-download.json", import.meta.url)));
  await expect(notice(page)).toContainText("Restored 5 items");
  const { entries } = samplesIn("version-1-download.json");
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(entries);

  // My work lists the latest first.
  for (const [at, { shows }] of samplesIn("version-1-texts.json").toReversed().entries()) {
    await button(page, "My work").click();
    await myWork(page).nth(at).locator(".menu-item").click();
    for (const [selector, text] of Object.entries(shows)) await expect(page.locator(selector)).toContainText(text);
  }
  await button(page, "My work").click();
  const text = await downloaded(myWork(page).nth(1).getByRole("button", { name: "Download the text" }));
  expect(text.text).toBe("to be or not to be");

  await button(page, "Lessons").click();
  await expect(page.locator(".menu-item", { hasText: "solved" })).toHaveText([/What an SLP is/]);
  await page.keyboard.press("Escape");
  await startLesson(page, "What an SLP is");
  for (const step of [2, 3, 4, 5]) {
    await button(page, "Next").click();
    await expect(page.locator(".lesson")).toContainText(`Step ${step} of`);
  }
  await expect(editor(page)).toContainText("S = b A A a");
});
