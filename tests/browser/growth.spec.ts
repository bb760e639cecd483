// Families of words: the Generate menu, and Growth.
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectLength,
  generate,
  letters,
  test,
  testFromBlank,
  type,
} from "./page.ts";
import { downloaded, expectAddress, fragmentOf } from "./sharing.ts";

const tab = (page) => page.getByRole("tab", { name: "Growth" });
const finding = (page, column) => page.locator(`[data-column=${column}]`);
const row = (page, k) =>
  page
    .getByRole("table", { name: "Counts by size" })
    .locator("tbody tr")
    .nth(k - 1);

async function grow(page, family, size) {
  await generate(page, family, size);
  await tab(page).click();
}

async function choose(page, ...titles) {
  await button(page, "Counts").click();
  for (const title of titles) await page.locator(".growth-choices").getByText(title, { exact: true }).click();
  await page.keyboard.press("Escape");
}

test("a morphism takes Walnut's notation, a start word and a coding, and the link keeps them", async ({ page }) => {
  await button(page, "Generate").click();
  await page.getByLabel("Family").selectOption("Morphic word");
  await page.getByLabel("Morphism").fill("0->01 1->10");
  await expect.poll(() => letters(page)).toBe("01101001");
  await page.getByLabel("Start word").fill("1");
  await page.getByLabel("Coding").fill("0 -> x\n1");
  await expect(page.locator(".menu").getByRole("alert")).toContainText('coding: "1" has no arrow');
  await page.getByLabel("Coding").fill("0 -> x\n1 -> ε");
  await expect.poll(() => letters(page)).toBe("xxxx");
  await expectAddress(page, { source: expect.stringContaining("Coding: 0 -> x 1 -> ε") });

  await page.reload();
  await button(page, "Generate").click();
  await expect(page.getByLabel("Coding")).toHaveValue("0 -> x\n1 -> ε");
  await page.locator(".menu input.integer").fill("0");
  await expect(page.locator(".menu").getByRole("alert")).toContainText("empty at k = 0");
});

test("Growth finds the recurrence of the Fibonacci words' runs, and a click loads a member", async ({ page }) => {
  await expect(tab(page)).toHaveCount(0);
  await grow(page, "fibonacci", 8);
  await expect(finding(page, "runs")).toContainText("Conjecture: a(k) = a(k−1) + a(k−2) + 3 (holds for k = 7 to 30)");
  await expect(row(page, 30).getByRole("cell")).toHaveText(["832,040", "635,619"]);
  await expectAccessible(page);

  await row(page, 12).click();
  await expectLength(page, 144);
  await expect(row(page, 12)).toHaveAttribute("aria-current", "true");
  await page.getByRole("img", { name: "Plot" }).click({ position: { x: 1, y: 90 } });
  await expectLength(page, 1);

  await page.getByLabel("Per letter").check();
  await page.getByLabel("k up to").fill("999");
  await expect(page.getByText("at most 174")).toBeVisible();
  await page.getByLabel("k up to").fill("40");
  await expect(row(page, 40).getByRole("cell").last()).toHaveText("0.763932");
  await expectAddress(page, { options: { growthUpTo: "40", growthPerLetter: true } });
  await page.reload();
  await expect(row(page, 40).getByRole("cell").last()).toHaveText("0.763932");
});

test("it claims no recurrence where there is none", async ({ page }) => {
  await grow(page, "random", 10);
  await expect(finding(page, "runs")).toContainText("No short recurrence fits these 30 terms.");
});

test("every measure is a column, and the table, a column and the plot can be taken away", async ({ page }) => {
  await grow(page, "fibonacci", 8);
  await page.getByLabel("k up to").fill("6");
  await choose(page, "LZ77 phrases", "δ", "Distinct substrings", "Distinct squares", "Distinct palindromes");
  // The word is abaababa.
  await expect(row(page, 6).getByRole("cell")).toHaveText(["8", "3", "5", "2", "24", "4", "8"]);
  const table = await downloaded(button(page, "Save the table"));
  const lines = table.text.trim().split("\r\n");
  expect([lines[0], lines[6]]).toEqual([
    "k,length,runs,z,delta,distinctSubstrings,distinctSquares,distinctPalindromes",
    "6,8,3,5,2,24,4,8",
  ]);

  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => Object.assign(window, { copied: text });
  });
  await button(page, "Copy for OEIS: Runs").click();
  expect(await page.evaluate(() => window.copied)).toBe("0, 0, 0, 0, 1, 3");

  await button(page, "Export").click();
  expect((await downloaded(button(page, "SVG"))).text).toContain("Distinct squares");
});

testFromBlank("filling can be cancelled and goes on when asked", async ({ page }) => {
  const parameters = { morphism: "a -> aab, b -> bbc, c -> cabca" };
  const origin = JSON.stringify({ family: "morphism", size: "0", parameters });
  const options = {
    origin,
    centreTab: "growth",
    growthUpTo: "200",
    growthColumns: "length,palindromes,distinctSubstrings",
  };
  await page.goto(`./${fragmentOf({ source: "S = a", options })}`);
  const filled = () => page.locator(".growth-table td:not(:empty)").count();
  await expect.poll(filled).toBeGreaterThan(0);
  await page.locator(".growth").getByRole("button", { name: "Cancel" }).click();
  await expect(finding(page, "distinctSubstrings")).not.toContainText("Counting");
  const atCancel = await filled();
  const { name, text } = await downloaded(button(page, "Save the table"));
  expect([name, text]).toEqual(["growth-partial.csv", expect.stringContaining("Not counted yet")]);
  await expect(page.locator(".notice")).toContainText("It lacks");
  await button(page, "Go on").click();
  await expect.poll(filled).toBeGreaterThan(atCancel);
});

test("an edit takes the grammar out of its family, and undoing it puts it back", async ({ page }) => {
  await grow(page, "thue-morse", 3);
  await type(page, "S = aab", 3);
  await expect(tab(page)).toHaveCount(0);
  await editor(page).press("ControlOrMeta+z");
  await expectLength(page, 8);
  await expect(tab(page)).toHaveCount(1);
});

testFromBlank("a link with a damaged or unknown family still opens", async ({ page }) => {
  const open = (origin) =>
    page.goto(`./${fragmentOf({ source: "S = aab", options: { origin, centreTab: "growth" } })}`);
  await open('{"family":"fibonacci","size":"x"}');
  await expectLength(page, 3);
  await expect(tab(page)).toHaveCount(0);
  await open('{"family":"lucas","size":"3","parameters":{}}');
  await expect(page.getByRole("alert")).toContainText('no generator "lucas"');
});
