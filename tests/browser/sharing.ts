// What the tests of links, saved work and exports do to the page.
import { readFile } from "node:fs/promises";
import { fragmentOf, stateOf } from "../../scripts/links.mjs";
import { button, expect } from "./page.ts";

export const notice = (page) => page.locator(".notice");
export const myWork = (page) => page.getByRole("list", { name: "My work" }).getByRole("listitem");

export { fragmentOf, stateOf };

/** Waits until the address holds a state with these fields. */
export const expectAddress = (page, fields) => expect.poll(() => stateOf(page.url()) ?? {}).toMatchObject(fields);

export async function shared(page, field = "Link") {
  await button(page, "Share").click();
  const text = await page.getByRole("textbox", { name: field, exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return text;
}

export async function showExample(page, title) {
  await button(page, "Examples").click();
  await page.getByRole("button", { name: title }).click();
}

/** The file that a click on this downloads. */
export async function downloaded(target) {
  const [file] = await Promise.all([target.page().waitForEvent("download"), target.click()]);
  const bytes = await readFile(await file.path());
  return { file, name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

/** The entries of saved work, by key. */
export function storedWork(page) {
  return page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes(".work."))),
  );
}

export async function expectStored(page, sources) {
  const stored = async () => Object.values(await storedWork(page)).map((text) => JSON.parse(text).source);
  await expect.poll(async () => (await stored()).sort()).toEqual(sources);
}
