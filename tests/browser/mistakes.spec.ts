import { button, editor, expect, expectAccessible, expectLength, readout, test, testFromBlank, type } from "./page.ts";
import { fragmentOf } from "./sharing.ts";

const notes = (page) =>
  page
    .locator(".cm-line[data-mistakes]")
    .evaluateAll((lines) => lines.map((line) => [line.textContent, getComputedStyle(line, "::after").content]));

test("five mistakes are each written under their line, until they are mended", async ({ page }) => {
  await type(page, 'X1 = a\nX2 = X1 X9\nX3 = (X1 X2\nX4 = X1 X1\nX5 = "ab\nX6 = X1^\nX4 = X1 X2');
  await expect(page.getByRole("alert")).toContainText("5 mistakes");
  expect(await notes(page)).toEqual([
    ["X2 = X1 X9", expect.stringContaining("X9")],
    ["X3 = (X1 X2", expect.stringMatching(/\(|\)/)],
    ['X5 = "ab', expect.stringMatching(/quot|clos/)],
    ["X6 = X1^", expect.stringMatching(/\^|exponent|number/)],
    ["X4 = X1 X2", expect.stringContaining("X4")],
  ]);
  await expectAccessible(page);
  await button(page, "line 6").click();
  await expect(editor(page)).toBeFocused();
  await page.keyboard.press("End");
  await page.keyboard.type("2");
  await expect(page.getByRole("alert")).toContainText("4 mistakes");

  await type(page, "S = a b", 2);
  expect(await notes(page)).toEqual([]);
});

test("a text or a morphism in the editor is one click from its grammar", async ({ page }) => {
  await type(page, "ACGT\nACGT");
  await button(page, "Compress this text").click();
  await expect(page.locator(".build textarea")).toHaveValue("ACGT\nACGT");
  await button(page, "Close").click();

  await type(page, "0 -> 01\n1 - 10");
  await button(page, "Iterate this morphism").click();
  await expectLength(page, 16);
  await button(page, "Generate").click();
  await expect(page.getByLabel("Morphism")).toHaveValue("0 -> 01\n1 - 10");
  await expect(page.locator(".menu .warning")).toContainText("mistyped arrow");
  await page.getByLabel("Morphism").fill("0 -> 01, 1 -> 10");
  await expect(page.locator(".warning")).toHaveCount(0);
});

testFromBlank("a link whose rules cannot be read claims no letters", async ({ page }) => {
  await page.goto(`./?visit${fragmentOf({ source: "ACGTACGT" })}`);
  await expect(button(page, "Compress this text")).toBeVisible();
  await expect(readout(page)).toHaveText("There is no text to draw yet.");
});
