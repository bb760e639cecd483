// A double click does what one click does, wherever that changes or moves the button.
import { button, expect, test, type } from "./page.ts";
import { expectStored } from "./sharing.ts";

test("a double click neither confirms a deletion nor takes the next action of its button", async ({ page }) => {
  await type(page, "S = abab", 4);
  await expectStored(page, ["S = abab"]);
  await button(page, "My work").click();
  await button(page, "Delete").dblclick();
  await expect(button(page, "Delete for good")).toBeVisible();
  await expectStored(page, ["S = abab"]);
  await page.keyboard.press("Escape");

  await button(page, "From text").click();
  await button(page, "Next step").dblclick();
  await expect(page.locator(".build-caption")).toContainText("Round 2");
  // The last step comes between the two clicks, as it does at a person's speed.
  await button(page, "Skip to the end").click();
  await button(page, "Use this grammar").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await button(page, "Previous step").click();
  await expect(button(page, "Skip to the end")).toBeVisible();
});
