// What is shown never passes for the answer to something that was refused.
import { button, expect, expectAccessible, expectLength, generate, test, type } from "./page.ts";
import { notice } from "./sharing.ts";

const notes = (page) => page.locator(".outdated");

test("a refused k generates nothing, and the picture says that it is the earlier one", async ({ page }) => {
  await generate(page, "fibonacci", 8);
  await expectLength(page, 21);
  await button(page, "Generate").click();
  const size = page.locator(".menu input.integer");
  await size.fill("9x");
  await size.press("Enter");
  await button(page, "Show it").click();
  await expect(size).toBeFocused();
  await expect(size).toHaveValue("9x");
  await expect(notes(page).first()).toHaveText("Nothing was generated, so this picture is of earlier rules.");

  await page.getByRole("slider", { name: "Size" }).fill("10");
  await expectLength(page, 55);
  await expect(size).toHaveValue("10");
  await expect(notes(page)).toHaveCount(0);

  await size.fill("999");
  await expect(notes(page)).toHaveCount(2);
  await page.keyboard.press("Escape");
  await expect(notice(page)).toContainText("Nothing was generated, and the rules stay as they were");
  await expect(notes(page)).toHaveCount(0);
});

test("while the rules have an error, the results say so and are not exported", async ({ page }) => {
  await type(page, "S = (ab");
  await expect(notes(page).last()).toHaveText("The rules have an error, so these results are of earlier rules.");
  await expectAccessible(page);
  await button(page, "Export").click();
  await expect(page.locator(".export")).toContainText("The rules have an error");
  for (const format of ["SVG", "CSV"]) await expect(button(page, format)).toBeDisabled();
  await page.keyboard.press("Escape");

  // Build draws its own text.
  await button(page, "From text").click();
  await button(page, "Export").click();
  await expect(button(page, "SVG")).toBeEnabled();
  await expect(button(page, "CSV")).toBeDisabled();
  await expect(notes(page).filter({ visible: true })).toHaveCount(0);
});

test("a grammar from From text keeps what is asked of the results", async ({ page }) => {
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await page.getByLabel("Gap").fill("4");
  await page.getByRole("combobox", { name: "Pairing" }).selectOption("DNA complement");
  await button(page, "From text").click();
  await page.getByLabel("Text to compress").fill("GGATCAAAAGATCC");
  await button(page, "Skip to the end").click();
  await button(page, "Use this grammar").click();
  await expect(button(page, "14 letters, arm 5")).toBeVisible();
  await expect(page.getByLabel("Gap")).toHaveValue("4");
});
