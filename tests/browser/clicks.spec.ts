// A double click does what one click does, wherever that changes or moves the button.
import { button, expect, lesson, startLesson, test, type } from "./page.ts";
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

test("quick taps on Next all count, and stop at the exercise until the finger rests", async ({ page }) => {
  // Each tap is a first click, as in a browser that does not count them, and says at which millisecond it came.
  const tapAt = (time) =>
    lesson(page)
      .getByRole("button", { name: /^Next/ })
      .evaluate((next, value) => {
        next.dispatchEvent(new PointerEvent("pointerdown", { pointerType: "touch" }));
        const click = new MouseEvent("click", { bubbles: true, detail: 1 });
        next.dispatchEvent(Object.defineProperty(click, "timeStamp", { value }));
      }, time);
  await startLesson(page, "What an SLP is");
  for (let time = 0; time <= 1400; time += 200) await tapAt(time);
  await expect(lesson(page)).toContainText("What an SLP isStep 5 of 5");
  await tapAt(2000);
  await expect(lesson(page)).toContainText("Exponential compressionStep 1");
});
