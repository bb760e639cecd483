// What the browser tests do to the page, as a user would.
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** A test that opens the page itself. It fails if the page throws. */
export const testFromBlank = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** A test that starts on the first example. */
export const test = testFromBlank.extend({
  page: async ({ page }, use) => {
    await page.goto("./");
    await expect(total(page)).toContainText("runs");
    await use(page);
  },
});

export const total = (page) => page.locator(".total");
export const editor = (page) => page.getByRole("textbox", { name: "Grammar" });
export const picture = (page) => page.locator(".picture canvas");
export const selection = (page) => page.getByRole("region", { name: "Selection" });
export const readout = (page) => page.locator(".readout");
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Replaces the grammar, and waits until the page shows a text of this length. */
export async function type(page, source, length) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  if (length) await expectLength(page, length);
}

export async function expectLength(page, length) {
  await expect(page.getByTitle("Letters in the text").locator(".num")).toHaveText(length.toLocaleString("en"));
}

export async function generate(page, family, size) {
  await button(page, "Generate").click();
  await page.getByLabel("Family").selectOption(family);
  await page.locator(".menu input.integer").fill(String(size));
  await button(page, "Show it").click();
}

export async function open(page, name, text) {
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function goTo(page, position) {
  await page.getByLabel("Go to position").fill(position);
  await page.keyboard.press("Enter");
}

/** Unfolds the filters of the open tab, and sets one. */
export async function setFilter(page, label, value) {
  const folded = page.getByRole("button", { name: "Filters", expanded: false, exact: true });
  if (await folded.isVisible()) await folded.click();
  await page.getByLabel(label, { exact: true }).fill(value);
}

/** The scene that a canvas has painted. It comes as JSON, which is far quicker than Playwright's way with objects. */
export async function sceneOf(canvas) {
  const json = await canvas.evaluate(({ scene }) =>
    JSON.stringify(scene, (_, value) => (typeof value === "bigint" ? { bigint: String(value) } : value)),
  );
  return JSON.parse(json, (_, value) => (value?.bigint ? BigInt(value.bigint) : value));
}

export const scene = (page) => sceneOf(picture(page));

/** Everything written in the picture. */
export async function labels(page) {
  return (await scene(page)).shapes.filter(({ shape }) => shape === "text");
}

/** The letters in the text's cells. */
export async function letters(page) {
  return (await labels(page)).flatMap(({ mono, text }) => (mono ? text : [])).join("");
}

/** The drawn results of a kind as "start-end/unit", from 0 and without the end, sorted. */
export async function drawn(page, kind) {
  const targets = (await scene(page)).regions.map(({ target }) => target).filter((it) => it.kind === kind);
  return targets.map(({ start, end, unit }) => `${start}-${end}/${unit}`).sort();
}

/** The middle of the topmost region whose target has these fields, once there is one. */
export async function middleOf(page, fields) {
  const matches = ({ target }) => Object.entries(fields).every(([name, value]) => target[name] === value);
  const find = async () => (await scene(page)).regions.findLast(matches);
  await expect.poll(find).toBeDefined();
  const { x, y, width, height } = await find();
  return { position: { x: x + width / 2, y: y + height / 2 } };
}

/** Fails on anything that axe rates serious or critical, by all its rules or by those named. */
export async function expectAccessible(page, rules = undefined) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const faults = await page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }, rules);
  expect(faults).toEqual([]);
}

export async function useTheme(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
}

/** The themes differ only in their colours, so the dark one is held to the rules about those. */
export async function expectAccessibleInBothThemes(page) {
  await expectAccessible(page);
  await useTheme(page, "dark");
  await expectAccessible(page, ["color-contrast", "link-in-text-block"]);
  await useTheme(page, "light");
}

export const lesson = (page) => page.getByRole("region", { name: "Lesson", exact: true });

export async function startLesson(page, title) {
  await button(page, "Lessons").click();
  await page.locator(".menu-item", { hasText: title }).click();
  await expect(lesson(page).getByRole("heading")).toHaveText(title);
}

/** Opens a question under More. */
export async function ask(page, label) {
  await page.getByRole("tab", { name: "More" }).click();
  await page.getByLabel("Question").selectOption({ label });
}

export async function worker(page, name) {
  for (const worker of page.workers()) if ((await worker.evaluate(() => self.name)) === name) return worker;
  throw new Error(`no worker is called ${name}`);
}

export async function useLargeType(page) {
  await button(page, "Settings").click();
  await page.getByLabel("Large type").check();
  await page.keyboard.press("Escape");
}
