// Another browser: one that lacks something, or that has none of the user's work.
import { button, editor, expect, test, testFromBlank, total, type } from "./page.ts";
import { downloaded, expectStored, fragmentOf, myWork, notice, storedWork } from "./sharing.ts";

testFromBlank("without WebAssembly the page says so, and offers nothing that cannot work", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText(/needs WebAssembly, .* Safari 17/);
  await expect(page.getByRole("button")).toHaveCount(0);
});

testFromBlank("without compression streams a good link is not called damaged", async ({ page }) => {
  await page.addInitScript(() => {
    delete window.DecompressionStream;
    delete window.CompressionStream;
  });
  await page.goto(`./?visit${fragmentOf({ source: "S = aa" })}`);
  await expect(notice(page)).toContainText("lacks DecompressionStream");
  await expect(total(page)).toContainText("8 runs");
  await button(page, "Share").click();
  await expect(page.getByText("lacks CompressionStream")).toBeVisible();
});

test("all of My work can be downloaded, and restored in an empty browser", async ({ page, browser }) => {
  await type(page, "Mine = z^977", 977);
  await expectStored(page, ["Mine = z^977"]);
  await button(page, "My work").click();
  const { name, bytes } = await downloaded(button(page, "Download all"));

  const other = await browser.newPage();
  await other.goto(page.url().replace(/#.*/, ""));
  const restore = async (buffer) => {
    const [chooser] = await Promise.all([other.waitForEvent("filechooser"), button(other, "Restore my work…").click()]);
    await chooser.setFiles({ name, mimeType: "application/json", buffer });
  };
  await button(other, "Share").click();
  await restore(bytes.subarray(0, -9));
  await expect(notice(other)).toContainText("damaged or cut short");
  await restore(bytes);
  await expect(notice(other)).toContainText("Restored 1 item");
  expect(await storedWork(other)).toEqual(await storedWork(page));
  await button(other, "My work").click();
  await myWork(other).getByRole("button", { name: /Mine/ }).click();
  await expect(editor(other)).toHaveText("Mine = z^977");
  await other.close();
});
