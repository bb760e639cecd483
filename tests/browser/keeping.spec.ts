// What goes into a link, what stays in the tab, what is saved as work, and what is the reader's own.
import { createHash } from "node:crypto";
import { MOST_AP_TABLE_RULES } from "../../www/lib/limits.ts";
import {
  ask,
  button,
  expect,
  expectAccessible,
  expectLength,
  selection,
  test,
  testFromBlank,
  total,
  type,
} from "./page.ts";
import {
  downloaded,
  expectAddress,
  fragmentOf,
  myWork,
  notice,
  shared,
  showExample,
  stateOf,
  storedWork,
} from "./sharing.ts";

const otherGrammar = (page) => page.getByLabel("Other grammar");
const buildText = (page) => page.getByLabel("Text to compress");

/** Letters that no link can hold, since they do not compress. */
const NOISE = createHash("shake256", { outputLength: 34_000 }).update("noise").digest("base64");

async function typeText(page, text) {
  await button(page, "From text").click();
  await buildText(page).fill(text);
}

async function expectSaved(page, option, values) {
  const saved = async () => Object.values(await storedWork(page)).map((text) => JSON.parse(text).options[option]);
  await expect.poll(async () => (await saved()).sort()).toEqual(values);
}

test("texts in closed panels are in no link, however long, and a reload keeps them", async ({ page }) => {
  const other = `T = "${NOISE}"`;
  await type(page, "S = abab", 4);
  await ask(page, "Compare");
  await otherGrammar(page).fill(other);
  await button(page, "Share").click();
  await expect(page.getByText("This second grammar is too long for a link")).toBeVisible();
  expect((await downloaded(button(page, "Download the second grammar"))).text).toBe(other);
  await page.keyboard.press("Escape");
  await page.getByRole("tab", { name: "Runs" }).click();
  await typeText(page, "private words");
  await button(page, "Close").click();

  const link = await shared(page);
  await expect(page).toHaveURL(link);
  expect(await shared(page, "Embed in a page")).toContain(`?embed${new URL(link).hash}"`);
  expect(stateOf(link).source).toBe("S = abab");
  expect(JSON.stringify(stateOf(link))).not.toMatch(/private|T = /);

  await page.reload();
  await page.getByRole("tab", { name: "More" }).click();
  await expect(otherGrammar(page)).toContainText(other.slice(0, 50));
  await button(page, "From text").click();
  await expect(buildText(page)).toHaveValue("private words");
});

testFromBlank("the address drops what an opened link hid, and the tab keeps it", async ({ page }) => {
  await page.goto(`./?visit${fragmentOf({ source: "S = ab", options: { otherSource: "T = hidden" } })}`);
  await expect.poll(() => stateOf(page.url()).options).not.toHaveProperty("otherSource");
  await page.reload();
  await ask(page, "Compare");
  await expect(otherGrammar(page)).toHaveText("T = hidden");
});

test("My work names and downloads what was typed", async ({ page }) => {
  await ask(page, "Compare");
  await otherGrammar(page).fill("T = b a a b");
  await showExample(page, "Fibonacci word 8");
  await typeText(page, "# no comment");
  await button(page, "Close").click();
  await showExample(page, "Fibonacci word 8");
  await type(page, "S = m i n e", 4);
  await ask(page, "Compare");
  await otherGrammar(page).fill("U = t w o");
  await expect.poll(async () => JSON.stringify(await storedWork(page))).toContain("U = t w o");

  await button(page, "My work").click();
  await expect(myWork(page).locator(".cells")).toHaveText([
    "S = m i n e",
    "Second grammar: U = t w o",
    "From text: # no comment",
    "Second grammar: T = b a a b",
  ]);
  const files = [];
  for (const download of await myWork(page)
    .getByRole("button", { name: /^Download/ })
    .all()) {
    const { name, text } = await downloaded(download);
    files.push([name, text]);
  }
  expect(files).toEqual([
    ["grammar.slp", "S = m i n e"],
    ["second-grammar.slp", "U = t w o"],
    ["text.txt", "# no comment"],
    ["second-grammar.slp", "T = b a a b"],
  ]);
  await expectAccessible(page);
});

test("a long text is saved, outlasts its clearing or replacing, and is not copied to other entries", async ({
  page,
  context,
}) => {
  const [first, second] = ["to be ".repeat(500), "or not ".repeat(500)];
  await typeText(page, "to be");
  await expectSaved(page, "buildText", ["to be"]);
  await buildText(page).fill(first);
  await expectSaved(page, "buildText", [first]);
  await expectAddress(page, { options: { buildText: first } });
  const next = await context.newPage();
  await next.goto("./");
  await expect(buildText(next)).toHaveValue(first);
  await next.close();

  await button(page, "Take the grammar's text").click();
  await expectAddress(page, { options: { buildText: expect.stringMatching(/^.{16}$/) } });
  await buildText(page).fill(second);
  await expectSaved(page, "buildText", [second, first]);
  await buildText(page).fill("");
  await expectAddress(page, { options: { buildText: "" } });
  await expectSaved(page, "buildText", [second, first]);

  await buildText(page).fill(first);
  await showExample(page, "Fibonacci word 8");
  await type(page, "S = a b", 2);
  await expectSaved(page, "buildText", [second, first, first, undefined]);
  await page.reload();
  await button(page, "From text").click();
  await expect(buildText(page)).toHaveValue(first);
});

async function pasteTooLong(page) {
  await buildText(page).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a".repeat(1_000_001));
    field.select();
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(notice(page)).toContainText("the text has more than 1,000,000 characters");
}

test("a text too long to save keeps its last copy, and does not hold up the grammar", async ({ page, context }) => {
  await typeText(page, "to be");
  await expectSaved(page, "buildText", ["to be"]);
  await pasteTooLong(page);
  await button(page, "Close").click();
  await type(page, "S = m i n e", 4);
  await expect.poll(async () => JSON.stringify(await storedWork(page))).toContain("S = m i n e");
  const next = await context.newPage();
  await next.goto("./");
  await expectLength(next, 4);
  await expectSaved(next, "buildText", ["to be"]);
  await next.close();
});

test("a closed text is in the entries that list it, also after a reload, and in no other", async ({ page }) => {
  await typeText(page, "diary");
  await button(page, "Close").click();
  await expectSaved(page, "buildText", ["diary"]);
  await page.reload();
  await type(page, "S = m i n e", 4);
  await expectSaved(page, "buildText", ["diary", "diary"]);
  await showExample(page, "Fibonacci word 8");
  await type(page, "S = a b", 2);
  await expectSaved(page, "buildText", ["diary", "diary", undefined]);
  await button(page, "My work").click();
  const diary = "From text: diary";
  await expect(myWork(page).locator(".cells")).toHaveText(["S = a b", "S = m i n e", diary, diary]);
});

test("a question that draws nothing is in no link once its pane is hidden", async ({ page }) => {
  await type(page, "S = abab", 4);
  await ask(page, "Overlaps with another text");
  await otherGrammar(page).fill("T = xyz # private");
  await button(page, "Share").click();
  await expect(page.getByText("It holds the grammar, the second grammar and what")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.setViewportSize({ width: 390, height: 844 });
  await expectAddress(page, { options: { sheet: "editor" } });
  expect(stateOf(page.url()).options).not.toHaveProperty("otherSource");
});

test("a pane that is hidden while the first link is being made is not in the address", async ({ page }) => {
  await page.evaluate(() => {
    const { CompressionStream: Real } = window;
    const released = new Promise((resolve) => (window.release = resolve));
    window.CompressionStream = class {
      constructor(format) {
        const { readable, writable } = new Real(format);
        const flush = () => {
          window.isHeld = true;
          return released;
        };
        this.writable = writable;
        this.readable = readable.pipeThrough(new TransformStream({ flush }));
      }
    };
  });
  await type(page, "S = abab", 4);
  await page.waitForFunction(() => window.isHeld);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(button(page, "Results")).toBeVisible();
  await page.evaluate(() => window.release());
  await expectAddress(page, { options: { sheet: "editor" } });
});

test("what a link leaves out starts as on a new visit", async ({ page }) => {
  await type(page, "S = racecar", 7);
  await page.getByRole("tab", { name: "Rule graph" }).click();
  const link = await shared(page);
  expect(stateOf(link).options).not.toHaveProperty("maxGap");
  await page.goto(`./?reader${new URL(link).hash}`);
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await expect(total(page)).toContainText("1 palindrome");
});

test("a link names the engine as soon as the other would refuse its grammar", async ({ page }) => {
  const chain = (rules) => ["X1 = a", ...Array.from({ length: rules - 1 }, (_, at) => `X${at + 2} = X${at + 1} X1`)];
  for (const [rules, engine] of [
    [MOST_AP_TABLE_RULES, undefined],
    [MOST_AP_TABLE_RULES + 1, "recompression"],
  ]) {
    const source = chain(rules).join("\n");
    await page.goto(`./?ap${rules}${fragmentOf({ source, options: { engine: "ap-table" } })}`);
    await expect(page.getByText(engine ? /limit of/ : "1 run", { exact: true }).first()).toBeVisible();
    await page.goto(`./?${rules}${fragmentOf({ source })}`);
    await expectLength(page, rules);
    expect(stateOf(await shared(page)).options.engine).toBe(engine);
  }
});

test("a text too long to save lasts for the tab, and the page says so", async ({ page }) => {
  await button(page, "From text").click();
  await pasteTooLong(page);
  await button(page, "My work").click();
  expect((await downloaded(button(page, "Download"))).text).toHaveLength(1_000_001);
  await page.goto(fragmentOf({ source: "S = q^7" }));
  await expectLength(page, 7);
  await page.goBack();
  await expect(page.getByText("1,000,001 letters.")).toBeVisible();
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(notice(page)).toContainText("The text that was here was too large to keep.");
});

testFromBlank("a link to a lesson opens Build only if its sender had that open", async ({ page }) => {
  const options = { lesson: "repair", lessonStep: "replace-the-most-frequent", mode: "explore", centreTab: "tree" };
  await page.goto(`./?visit${fragmentOf({ source: "S = ab", options: { ...options, building: true } })}`);
  await expect(page.locator(".lesson")).toContainText("Replace the most frequent.");
  await expect(page.getByRole("tab", { name: "Tree" })).toHaveAttribute("aria-selected", "true");
  await page.getByRole("tab", { name: "Build" }).click();
  await expect(page.locator(".build-caption")).toContainText("Round 1");
});

/** How the page counts, and its engine. */
async function settings(page) {
  await button(page, "Settings").click();
  const fromZero = await page.getByLabel("Count positions from 0").isChecked();
  const engine = await page.getByLabel("Engine").inputValue();
  await page.keyboard.press("Escape");
  return [fromZero, engine];
}

test("a link's preferences last for its visit, and the reader's own come back", async ({ page }) => {
  await button(page, "Settings").click();
  await page.getByLabel("Count positions from 0").check();
  const range = { type: "range", start: "2", end: "5" };
  await page.goto(`./?new${fragmentOf({ source: "S = a^9", selection: range })}`);
  await expect(selection(page)).toContainText("[2, 5)");

  const options = { zeroBased: false, engine: "ap-table" };
  await page.goto(`./?old${fragmentOf({ source: "S = a^9", selection: range, options })}`);
  await expect(selection(page)).toContainText("3–5");
  await button(page, "Rebalance").click();
  await type(page, "S = a b c", 3);
  await page.reload();
  await expectLength(page, 3);
  expect(await settings(page)).toEqual([false, "ap-table"]);

  await page.goto("./?next-visit");
  await expectLength(page, 3);
  expect(await settings(page)).toEqual([true, "recompression"]);
});

test("preferences that an earlier release kept in saved work become the reader's", async ({ page }) => {
  const work = { version: 1, saved: 1, source: "S = a^9", options: { zeroBased: true, engine: "ap-table" } };
  await page.evaluate((work) => localStorage.setItem("slp-playground.work.old", work), JSON.stringify(work));
  await page.goto("./?first-visit");
  await expectLength(page, 9);
  await button(page, "Settings").click();
  await page.getByLabel("Engine").selectOption("recompression");
  await page.goto("./?second-visit");
  expect(await settings(page)).toEqual([true, "recompression"]);
  await type(page, "S = a b c", 3);
  await page.goto("./?third-visit");
  await expectLength(page, 3);
  expect(await settings(page)).toEqual([true, "recompression"]);
});

for (const way of ["throws", "does nothing"]) {
  test(`the address catches up after a browser that ${way} when it is changed`, async ({ page }) => {
    await type(page, "S = m i n e", 4);
    await expectAddress(page, { source: "S = m i n e" });
    await page.evaluate((way) => {
      window.refusedLinks = 0;
      history.pushState = history.replaceState = (_, __, address) => {
        if (address.includes("#v1.") && address !== location.href) window.refusedLinks += 1;
        if (way === "throws") throw new DOMException("more than 100 times per 10 seconds", "SecurityError");
      };
    }, way);
    await showExample(page, "Fibonacci word 8");
    await page.waitForFunction(() => window.refusedLinks >= 2);
    await page.evaluate(() => delete history.pushState && delete history.replaceState);
    await expectAddress(page, { source: expect.stringContaining("X8 = X7 X6") });
    // The refused entry was made late, and did not take the place of the one before it.
    await page.goBack();
    await expectLength(page, 4);
  });
}
