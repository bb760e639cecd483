// Compare: do two grammars derive the same text?
import { button, expect, expectAccessible, expectLength, generate, selection, test, type } from "./page.ts";
import { expectAddress } from "./sharing.ts";

const other = (page) => page.getByRole("textbox", { name: "Other grammar" });
const answer = (page) => page.locator(".answer");
const path = (page, name) => page.getByRole("list", { name }).getByRole("listitem");
const word = (k) => (k > 2 ? word(k - 1) + word(k - 2) : " ba"[k]);

async function compare(page) {
  await page.getByRole("tab", { name: "More" }).click();
  const first = page.locator(".questions").getByRole("button").first();
  await expect(first).toContainText("Compare");
  await first.click();
}

test("swapping the children of X12 in Fibonacci 30 first differs at position 143", async ({ page }) => {
  await generate(page, "fibonacci", 30);
  await expectLength(page, 832040);
  await compare(page);
  await button(page, "Start from a copy of this grammar").click();
  await expect(answer(page)).toContainText("The same text");

  await other(page).getByText("X12 = X11 X10").click();
  await page.keyboard.press("End");
  for (const _ of "X11 X10") await page.keyboard.press("Backspace");
  await page.keyboard.type("X10 X11");
  await expect(answer(page)).toContainText("The first difference is at position 143");
  await expect(answer(page).getByRole("row")).toHaveText([
    `This…${(word(12) + word(11)).slice(134, 148)}…`,
    `Other…${(word(10) + word(11) + word(11)).slice(134, 148)}…`,
  ]);
  await expect(path(page, "Path in this grammar").and(page.locator(".apart"))).toHaveText([
    "X10",
    "X8",
    "X6",
    "X4",
    "X3",
    "X1",
  ]);
  await expect(path(page, "Path in the other").and(page.locator(".apart")).first()).toHaveText("X11");
  await expectAccessible(page);

  await answer(page).getByRole("button", { name: "X12", exact: true }).click();
  await expect(selection(page)).toContainText("X12");
  await expectAddress(page, {
    options: { question: "compare", otherSource: expect.stringContaining("X12 = X10 X11") },
  });
  await page.reload();
  await expect(answer(page)).toContainText("position 143");
});

test("huge texts are equal, or one is a prefix of the other", async ({ page }) => {
  await type(page, "S = (ab)^{10^30} a", 2n * 10n ** 30n + 1n);
  await compare(page);
  await other(page).fill("S = a (ba)^{10^30}");
  await expect(answer(page)).toContainText("The same text");
  await other(page).fill("S = a (ba)^{10^30} c");
  await expect(answer(page)).toContainText("This text is a prefix of the other");
  await expect(answer(page)).toContainText((2n * 10n ** 30n + 2n).toLocaleString("en"));
  await other(page).fill("S = aba");
  await expect(answer(page)).toContainText("The other text is a prefix of this one, which goes on at position 4");
});

test("the other grammar's editor underlines an error, and undoes it", async ({ page }) => {
  await compare(page);
  await button(page, "Start from a copy of this grammar").click();
  await other(page).press("ControlOrMeta+End");
  await page.keyboard.insertText("X9 = X8 X77");
  await expect(page.getByRole("alert")).toContainText("The other grammar, line 10");
  await expect(other(page).locator(".cm-lintRange-error")).toHaveText("X77");
  await other(page).press("ControlOrMeta+z");
  await expect(answer(page)).toContainText("The same text");
  await expect(other(page).locator(".cm-lintRange-error")).toHaveCount(0);
});
