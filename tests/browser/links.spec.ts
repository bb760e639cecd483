import { createHash } from "node:crypto";
import { declareFeatureOptions } from "../../www/app/options.ts";
import { DEFAULT_OPTIONS } from "../../www/model/options.ts";
import { DELAYS } from "../../www/model/schedule.ts";
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectLength,
  goTo,
  letters,
  open,
  picture,
  selection,
  setFilter,
  test,
  testFromBlank,
  total,
  type,
} from "./page.ts";
import {
  downloaded,
  expectAddress,
  expectStored,
  fragmentOf,
  notice,
  shared,
  showExample,
  stateOf,
  storedWork,
} from "./sharing.ts";

test("a link restores the grammar, options, view and selection past 2^64", async ({ page, browser }) => {
  const half = 2n ** 70n + 1n;
  await type(page, `# <é> & 100%\nH = a^${half}\nS = H x y x y z H`, 2n * half + 5n);
  await goTo(page, String(half + 2n));
  await page.getByRole("tab", { name: "Squares" }).click();
  await setFilter(page, "Min. length", "4");
  await page.getByRole("row", { name: /root 2 .*xyxy/ }).click();
  await expect(selection(page)).toContainText((half + 1n).toLocaleString("en"));
  await expect.poll(() => letters(page)).toContain("axyxyza");
  const link = await shared(page);
  expect(stateOf(link).selection.start).toBe(String(half));
  await expect(page).toHaveURL(link);

  const other = await browser.newPage();
  await other.goto(link);
  await expect(editor(other)).toContainText("# <é> & 100%");
  await expect(other.locator(".filters-head")).toContainText("length ≥ 4");
  await expect(selection(other)).toContainText((half + 1n).toLocaleString("en"));
  await expect.poll(() => letters(other)).toBe(await letters(page));
  expect(await shared(other)).toBe(link);
  await other.close();
});

test("back and forward move between grammars, each with its view", async ({ page }) => {
  await type(page, "S = x^900 y z", 902);
  await goTo(page, "901");
  await showExample(page, "Fibonacci word 8");
  await expectAddress(page, { source: expect.stringContaining("X8 = X7 X6") });
  await page.goto(fragmentOf({ source: "S = q^7" }));
  await expectLength(page, 7);
  await page.goBack();
  await expectLength(page, 21);
  await page.goBack();
  await expectLength(page, 902);
  await expect.poll(() => letters(page)).toMatch(/^x{5,40}yz$/);
  await page.goForward();
  await expectLength(page, 21);
  await page.goForward();
  await expectLength(page, 7);
});

test("a slow reload just after a change comes back to that change, and not to saved work", async ({ page }) => {
  await type(page, "S = m i n e", 4);
  await expectStored(page, ["S = m i n e"]);
  // The server takes longer than the page waits before it writes its address.
  const answerLate = (route) => setTimeout(() => route.continue(), 3 * DELAYS.saving);
  await page.route(({ pathname }) => pathname === "/", answerLate, { times: 1 });
  await button(page, "Examples").click();
  const reloaded = page.waitForEvent("load");
  await page.getByRole("button", { name: "Fibonacci word 8" }).evaluate((example) => {
    example.click();
    setTimeout(() => location.reload());
  });
  await reloaded;
  await expectLength(page, 21);
});

test("a link that cannot be opened says why and loses nothing", async ({ page, context }) => {
  await type(page, "S = m i n e", 4);
  const good = fragmentOf({ source: "S = a^7" });
  for (const [fragment, message] of [
    [good.slice(0, -9), "cut short"],
    [good.replace(/(?<=^.{12})./, (it) => (it === "A" ? "B" : "A")), "damaged"],
    [fragmentOf({ source: "a".repeat(50e6) }), "limit of 2 MiB"],
    [good.replace("v1", "v2"), "newer release"],
    ["#section-3", "not a link"],
  ]) {
    await page.goto(fragment);
    await expect(notice(page)).toContainText(message);
    await expect(editor(page)).toHaveText("S = m i n e");
  }
  const fresh = await context.newPage();
  await fresh.goto(good.slice(0, -9));
  await expect(notice(fresh)).toContainText("cut short");
  await expect(editor(fresh)).toHaveText("S = m i n e");
});

testFromBlank("no value of an option breaks the page", async ({ page }) => {
  declareFeatureOptions();
  const odd = { string: "constructor", number: -1.5, bigint: String(2n ** 119n), boolean: true };
  const options = Object.entries(DEFAULT_OPTIONS).map(([name, value]) => [name, odd[typeof value]]);
  const [view, selected] = [
    { origin: odd.bigint, offset: 0.5, across: 1e-9 },
    { type: "node", start: "3", end: odd.bigint },
  ];
  await page.goto(fragmentOf({ source: "S = a^9", options: Object.fromEntries(options), view, selection: selected }));
  await expectLength(page, 9);
  // A filter that is no number is refused, and never dropped in silence.
  await expect(page.locator(".summary")).toContainText("Min. exponent: Write a number of copies");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.locator(`[role=tabpanel][data-tab=${await tab.getAttribute("data-tab")}]`)).not.toBeEmpty();
    // The Algorithms tab takes the place of the results' tabs.
    await page.getByRole("tab", { name: "Tree" }).click();
  }
  await page.getByRole("tab", { name: "Runs" }).click();
  await page.getByRole("button", { name: /^Remove/ }).click();
  await expect(total(page)).toHaveText("1 run");
});

test("a grammar too long for a link says so and offers a file", async ({ page }) => {
  const noise = createHash("shake256", { outputLength: 30_000 }).update("noise").digest("hex");
  const source = `S = a b a\n${noise.replace(/.{60}/g, "# $&\n")}`;
  await open(page, "long.slp", source);
  await expectLength(page, 3);
  await button(page, "Share").click();
  await expect(page.getByText("too long for a link")).toBeVisible();
  expect((await downloaded(button(page, "Download the grammar"))).text).toBe(source);
  expect(page.url()).not.toContain("#");
  await page.reload();
  await expectLength(page, 3);
});

test("an embedded page fits its frame and leaves the visitor's work alone", async ({ page, context, baseURL }) => {
  await showExample(page, "Fibonacci word 8");
  const snippet = await shared(page, "Embed in a page");
  await type(page, "S = m i n e", 4);
  await expectStored(page, ["S = m i n e"]);
  const before = await storedWork(page);

  const course = await context.newPage();
  await course.addInitScript(() => {
    Object.defineProperty(window, "localStorage", { get: () => (top.usedStorage = true) });
  });
  await course.route("**/course", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await course.goto(`${baseURL}course`);
  const frame = course.frames()[1];
  await expectLength(frame, 21);
  await expect(button(frame, "Examples")).toHaveCount(0);
  const entries = await course.evaluate(() => history.length);
  await editor(frame).fill("S = t h e i r s");
  await expectLength(frame, 6);
  const onward = frame.getByRole("link", { name: "Open in a new tab" });
  await expect.poll(async () => stateOf(await onward.getAttribute("href")).source).toBe("S = t h e i r s");
  for (const width of [1300, 820, 390]) {
    await course.setViewportSize({ width, height: 700 });
    await expect(picture(frame)).toBeInViewport({ ratio: 0.99 });
    expect(await frame.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
  }
  expect(await course.evaluate(() => [history.length, window.usedStorage])).toEqual([entries, undefined]);
  await course.close();

  await page.goto("./?embed");
  await expectLength(page, 16);
  await expect(page.getByRole("contentinfo")).toBeVisible();
  await expectAccessible(page);
  expect(await storedWork(page)).toEqual(before);
});
