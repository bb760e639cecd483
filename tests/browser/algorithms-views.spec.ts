import { chooseEngine, expectDrawn, fibonacci } from "./algorithms.ts";
import {
  button,
  expect,
  expectAccessible,
  labels,
  middleOf,
  picture,
  scene,
  selection,
  test,
  total,
  type,
  useLargeType,
  worker,
} from "./page.ts";

const view = (page) => page.locator(".algorithms .view");
const POWER = "A = a\nB = A A\nC = B B\nD = C C\nE = b\nS = E D";
const chain = (rules) =>
  ["X1 = a", ...Array.from({ length: rules - 1 }, (_, k) => `X${k + 2} = X${k + 1} X1`)].join("\n");

async function show(page, name) {
  await page.getByRole("tab", { name: "Algorithms" }).click();
  await page.getByRole("navigation", { name: "Algorithms" }).getByRole("button", { name }).click();
}

test("a rule's families open to their members, however many", async ({ page }) => {
  const meeting = (power) => `W = ab\nL = x W^${power} a\nR = W^${power} y\nS = L R`;
  await type(page, meeting(4), 19);
  await show(page, "Families");
  await expect(view(page)).toContainText("S owns 6 runs in 3 families");
  await expect(button(page, "4 runs with periods 1 to 7 in steps of 2")).toBeVisible();
  await expectDrawn(page, 19, { boundary: [10], runs: ["9-11", "7-13", "5-15", "3-17"] });
  await button(page, /^period 5 at positions 6 ?– ?15$/).click();
  await expect(selection(page)).toContainText("Run at positions 6–15, period 5");
  await expectDrawn(page, 19, { lit: ["5-15"] });
  await view(page).getByLabel("Kind").selectOption("palindromes");
  await expect(view(page)).toContainText("S owns 8 palindromes in 3 families");
  await expect(button(page, /^4 palindromes with arms 1 to 4 ?, gap 1$/)).toBeVisible();

  await view(page).getByLabel("Kind").selectOption("runs");
  await type(page, meeting(10n ** 20n), 4n * 10n ** 20n + 3n);
  await page.getByLabel("Members from").fill("10^20");
  await page.getByRole("list", { name: "Members" }).getByRole("button").click();
  await expect(selection(page)).toContainText("period 199,999,999,999,999,999,999");
});

test("a cell of the AP-table lights its occurrences", async ({ page }) => {
  await type(page, POWER, 9);
  await show(page, "AP-table");
  await button(page, "C in D: 3 occurrences").click();
  await expectDrawn(page, 9, { boundary: [5], copies: ["2-6", "3-7", "4-8"], lit: ["2-8"] });
  await page.keyboard.press("ArrowUp");
  await expect(button(page, "B in D: 1 occurrence")).toBeFocused();
  await expectDrawn(page, 9, { copies: ["4-6"] });
  await type(page, chain(601), 601);
  await expect(view(page).getByRole("alert")).toContainText("limit of 600");
});

test("an AP-table of eight rules is whole on a projector, and has an example with a progression", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await useLargeType(page);
  await show(page, "AP-table");
  await button(page, "Open an example with a longer progression").click();
  await expect(view(page)).toContainText("position 3 and then every 2 letters, 4 times in all");
  await expect(page.getByRole("table", { name: "AP-table" })).toBeInViewport({ ratio: 1 });
  await expectDrawn(page, 18, { copies: ["2-10", "4-12", "6-14", "8-16"] });
});

test("on a projector each table is whole, and one that is too large for any pane says that it scrolls", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await useLargeType(page);
  const scrolls = page.getByText("Scroll the table");
  for (const [rules, length, views] of [
    [13, 233, ["AP-table", "S-table", "Seeds"]],
    [16, 987, ["AP-table", "S-table"]],
  ]) {
    await type(page, fibonacci(rules), length);
    for (const name of views) {
      await show(page, name);
      await expect(view(page).getByRole("button", { pressed: true })).toBeVisible();
      await expect(view(page).getByRole("table")).toBeInViewport({ ratio: 0.999 });
      await expect(button(page, "Cross-check")).toBeInViewport({ ratio: 0.99 });
      await expect(scrolls).toHaveCount(0);
    }
  }
  await type(page, fibonacci(30), 832_040);
  await expect(scrolls).toBeInViewport();
});

test("seeds double exactly and approximately, for the rule that is clicked", async ({ page }) => {
  await type(page, fibonacci(8), 21);
  await show(page, "Seeds");
  const lengths = async (name) =>
    (await page.getByRole("row", { name }).getByRole("button").allTextContents()).map(Number);
  await expect.poll(() => lengths("exact, left")).toEqual([1, 2, 4, 8, 13]);
  const rough = await lengths("approximate, right");
  expect([rough[0], rough.at(-1)]).toEqual([1, 8]);
  expect(rough).not.toEqual([1, 2, 4, 8]);
  expect(rough.every((length, at) => at === 0 || length <= 2 * rough[at - 1])).toBe(true);
  await button(page, "Seed 3, exact, right: 4 letters").click();
  await expectDrawn(page, 21, { boundary: [13], seeds: ["13-14", "13-15", "13-17"] });
  await picture(page).click(await middleOf(page, { type: "node", start: 0n, end: 13n }));
  await expect.poll(() => lengths("exact, right")).toEqual([1, 2, 4, 5]);
});

test("the levels of recompression tile the text, and equal symbols light together", async ({ page }) => {
  await type(page, "S = 'aaabcaaabd'", 10);
  await show(page, "Recompression");
  await expect(view(page)).toContainText("level 1 (blocks): 6");
  await picture(page).click(await middleOf(page, { type: "range", start: 0n, end: 3n }));
  await expectDrawn(page, 10, { lit: ["0-3", "5-8"] });
  const { regions, textBox } = await scene(page);
  const symbols = regions.filter(({ y }) => y > textBox.y);
  const rows = [...new Set(symbols.map(({ y }) => y))].map((top) => symbols.filter(({ y }) => y === top));
  for (const row of rows) expect(row.reduce((sum, { target }) => sum + target.end - target.start, 0n)).toBe(10n);
  expect(rows.at(-1)).toHaveLength(1);
  await chooseEngine(page, "ap-table");
  await button(page, "Switch to it").click();
  await expect(view(page)).toContainText("level 1 (blocks): 6");
});

test("the S-table has its total and reduces a cell both ways", async ({ page }) => {
  // a^8 holds 7 + 5 + 3 + 1 squares; three with root 2 and three with root 3 cross its middle.
  await type(page, POWER, 9);
  await show(page, "S-table");
  await expect(view(page)).toContainText("16 squares.");
  await button(page, "D, root 2–3: 6 squares").click();
  await expectDrawn(page, 9, { boundary: [5], squares: ["2-6", "3-7", "4-8"] });
  await page.getByLabel("By root length").fill("3");
  await expect(view(page)).toContainText("starts at positions 2–4");
  await expectDrawn(page, 9, { squares: ["1-7", "2-8", "3-9"] });
  await page.getByLabel("By position").fill("4");
  await expectDrawn(page, 9, { squares: ["3-7", "3-9"] });
  await page.getByLabel("By position").fill("9");
  await expect(view(page).locator("output").last()).toHaveText("none");
});

test("the balanced test shows its blocks, and agrees with the runs on what it generates", async ({ page }) => {
  await show(page, "Balanced test");
  await expect(view(page)).toContainText("Not balanced: X4 joins 2 letters with 1");
  // The one square of xabc·abcy is abcabc. The block bc has its copy 3 letters on.
  await type(page, "P = xa\nQ = bc\nU = ab\nV = cy\nL = P Q\nR = U V\nS = L R", 8);
  await button(page, "see a square with root 3").click();
  await expect(selection(page)).toContainText("Square at positions 2–7");
  await expectDrawn(page, 8, { boundary: [4], seeds: ["2-4"], copies: ["5-7"], window: ["5-8"], squares: ["1-7"] });

  await view(page).getByLabel("Levels").fill("12");
  await button(page, "Make it").click();
  await expect(view(page).getByRole("status")).toContainText("and square-free");
  await expect(total(page)).toHaveText("0 runs");
  await page.getByLabel("Generate one").selectOption("planted-square");
  await button(page, "Make it").click();
  await expect(view(page).getByRole("status")).toContainText("not square-free");
});

test("an edit stops the balanced test", async ({ page }) => {
  await type(page, "P = ab\nQ = cd\nS = P Q", 4);
  await show(page, "Balanced test");
  await expect(view(page).getByRole("status")).toContainText("and square-free");
  const busy = await worker(page, "tasks");
  await busy.evaluate(() => (self.onmessage = null));
  await page.getByLabel("Blocks of").selectOption("P");
  await expect(view(page).getByRole("progressbar")).toBeVisible();
  await type(page, "P = ab\nS = P P", 4);
  await expect(view(page).getByRole("status")).toContainText("not square-free");
});

test("the cross-check compares the engines, can be cancelled, and states the limit", async ({ page }) => {
  await type(page, fibonacci(20), 6765);
  await show(page, "Cross-check");
  await button(page, "Run both engines").click();
  await expect(view(page)).toContainText("The engines agree.");
  // Fibonacci word n has 2 F(n - 2) - 3 runs.
  await expect(page.getByRole("row", { name: "Runs" }).getByRole("cell")).toHaveText([
    /^5,165[\d.]+ m?s$/,
    /^5,165[\d.]+ m?s$/,
    "yes",
  ]);

  await type(page, chain(600), 600);
  await expect(view(page)).not.toContainText("The engines agree.");
  // Both presses fall before any answer, since no worker's message is read between them.
  const labels = await button(page, "Run both engines").evaluate(async (it) => {
    const seen = [];
    for (const _ of ["run", "cancel"]) {
      it.click();
      await Promise.resolve();
      seen.push(it.textContent);
    }
    return seen;
  });
  expect(labels).toEqual(["Cancel", "Run both engines"]);

  await type(page, chain(601), 601);
  await button(page, "Run both engines").click();
  await expect(view(page).getByRole("alert")).toContainText("601 rules are past the ap-table engine's limit of 600");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`the views and the stepper pass axe, ${colorScheme} at ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await type(page, POWER, 9);
    const check = async (ready) => {
      await expect(ready.first()).toBeVisible();
      await expectAccessible(page);
      expect(await page.locator(".pane.centre").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    };
    for (const name of ["AP-table", "Seeds", "Recompression", "S-table", "Balanced test", "Families"]) {
      await show(page, name);
      await check(view(page).locator("[aria-pressed=true], .levels"));
    }
    await page.getByRole("list", { name: "Families" }).getByRole("button").click();
    if (width < 1000) await button(page, "Selection").click();
    await button(page, "How was it found?").click();
    await check(page.locator(".stepper strong"));
  });
}

test("a short text stays whole while a part of it is explained, and a long one is zoomed", async ({ page }) => {
  const explained = async () => (await labels(page)).map(({ text }) => text);
  await type(page, "L = bcdefghija\nR = aklmnopqrs\nS = L R", 20);
  await show(page, "Families");
  await expect.poll(explained).toContain("A single run");
  await expect(button(page, "All")).toBeDisabled();
  await type(page, "L = bcdefghijtuvwxyz0123a\nR = aklmnopqrs456789\nS = L R", 37);
  await expect(button(page, "All")).toBeEnabled();
});
