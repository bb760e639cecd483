// Sequence files on the page: their records' names, their gaps of N, and their capitals.
import { ask, button, drawn, expect, open, test, total, type } from "./page.ts";
import { downloaded, notice } from "./sharing.ts";

const answer = (page) => page.locator(".answer");

test("results of only N are left out of totals, lanes, tables and exports alike", async ({ page }) => {
  const skip = page.getByRole("checkbox", { name: "Skip unknown" });
  await expect(skip).toBeHidden();
  await open(page, "gap.fa", ">c1 left\nGANNNNNNCTCT\n>c1 right\nACC\n");
  await expect(notice(page)).toContainText(/called c1.*Stretches of N/);
  // The editor says so too, since that is all that a link or saved work brings.
  await expect(page.locator(".messages")).toContainText("Line 2: an earlier record is called c1 too");
  await expect(total(page)).toHaveText("3 runs");
  await skip.check();
  await expect(total(page)).toHaveText("2 runs");
  await expect(page.locator(".result-table tbody tr")).toHaveCount(2);
  await expect.poll(() => drawn(page, "runs")).toEqual(["14-16/1", "8-12/2"]);
  await expect.poll(() => drawn(page, "squares")).toEqual(["14-16/1", "8-12/2"]);
  await expect.poll(() => drawn(page, "palindromes")).toEqual(["14-16/1", "8-11/1", "9-12/1"]);
  await button(page, "Export").click();
  const { text } = await downloaded(button(page, "BED"));
  expect(text).toBe("c1\t8\t12\trun_period_2\nc1_2\t1\t3\trun_period_1\n");
});

test("BED is refused for a position that it cannot hold", async ({ page }) => {
  await type(page, "S = a^{2^64}", 2n ** 64n);
  await button(page, "Export").click();
  await button(page, "BED").click();
  await expect(page.getByRole("alert")).toContainText("BED holds only positions below 2^64");
});

test("questions explain capitals and separators, and name the other text's record", async ({ page }) => {
  await open(page, "two.fa", ">one\ngattaca\n>two\nccgg\n");
  await ask(page, "Find a pattern");
  await page.getByLabel("Letters", { exact: true }).fill("tac");
  await button(page, "Use capitals").click();
  await expect(total(page)).toHaveText("1 occurrence");
  await ask(page, "How repetitive?");
  await expect(answer(page)).toContainText("counts the separator between the two records");
  await ask(page, "Longest common substring");
  await page.getByLabel("Other grammar").fill("S = 'ttac'");
  await expect(page.getByText("Small letters match nothing here")).toBeVisible();
  await page.getByLabel("Other grammar").fill("#> x\n#> y\nS = 'GG' '\\u{f0000}' 'CTTAC'");
  await expect(answer(page)).toContainText("it starts at position 2 of y.");
});
