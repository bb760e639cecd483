// What a pattern or a second grammar may cost.
import { ask, button, expect, expectLength, goTo, open, test, type, worker } from "./page.ts";
import { storedWork } from "./sharing.ts";

test("moving the view does not send the pattern to the engine again", async ({ page }) => {
  await type(page, 'S = "needle hay "^1000', 11_000);
  await ask(page, "Find a pattern");
  await page.getByLabel("Letters", { exact: true }).fill("needle");
  const inView = page.getByRole("list", { name: "Occurrences in view" });
  await expect(inView).toContainText("1–6");
  const tasks = await worker(page, "tasks");
  await tasks.evaluate(() => {
    self.patterns = [];
    self.addEventListener("message", ({ data }) => self.patterns.push(Object.keys(data.input.lane.pattern)[0]));
  });
  await goTo(page, "5501");
  await expect(inView).toContainText("5,501–5,506");
  expect([...new Set(await tasks.evaluate(() => self.patterns))]).toEqual(["range"]);
});

test("a grammar that is too long to be the second is not copied", async ({ page }) => {
  await open(page, "long.slp", `S = a b a\n${"# a comment of some length\n".repeat(40_000)}`);
  await expectLength(page, 3);
  await ask(page, "Longest common substring");
  await button(page, "Start from a copy of this grammar").click();
  await expect(page.getByRole("alert")).toContainText("more than 1,000,000 characters");
  await expect(page.getByLabel("Other grammar")).not.toContainText("S = a b a");
  expect(await page.evaluate(() => JSON.stringify(history.state).length)).toBeLessThan(10_000);
  expect(await storedWork(page)).toEqual({});
});
