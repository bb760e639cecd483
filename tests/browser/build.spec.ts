// Build: a grammar made step by step.
import { button, editor, expect, expectAccessible, expectLength, test, testFromBlank } from "./page.ts";
import { downloaded, expectAddress, fragmentOf, shared } from "./sharing.ts";

const caption = (page) => page.locator(".build-caption");
const rules = (page) => page.getByRole("region", { name: "Rules so far" }).getByRole("listitem");

async function build(page, text, method) {
  await button(page, "From text").click();
  await page.getByLabel("Text to compress").fill(text);
  await button(page, method).click();
}

test("each compressor can be followed to a grammar for the text", async ({ page }) => {
  await build(page, "abababa🧬", "RePair");
  await expect(editor(page)).toBeHidden();
  await expect(page.getByRole("region", { name: "Pairs" }).getByRole("listitem")).toHaveText(["b a × 3", "a b × 3"]);
  await button(page, "Next step").click();
  await expect(caption(page)).toContainText("b a occurred 3 times, and no pair more often. It becomes R1");
  await expect(rules(page)).toHaveText(["R1 = b a", "S = a R1 R1 R1 🧬"]);
  await expectAccessible(page);

  for (const [method, lastButOne] of [
    ["Sequitur", "It reads a."],
    ["LZ78", "Phrase 4: R3 is the longest earlier phrase that fits, and a follows."],
    ["LZ77", "Phrase 3: a copy of 5 letters from position 1. The copy overlaps its source."],
  ]) {
    await button(page, method).click();
    await expect(caption(page)).toContainText(new RegExp(`^${method}`));
    await button(page, "Skip to the end").click();
    await expect(button(page, "Use this grammar")).toBeVisible();
    await button(page, "Previous step").click();
    await expect(caption(page)).toHaveText(lastButOne);
  }
  await button(page, "Next step").click();
  await button(page, "Use this grammar").click();
  await expectLength(page, 8);
  await expect(page.getByRole("tab", { name: "Build" })).toHaveCount(0);
});

test("a step comes back from its link and on reload, and exports as a figure", async ({ page, context }) => {
  await build(page, "<b>c<b>c", "Sequitur");
  await page.getByLabel("Steps done").fill("7");
  const said = "New rule: R1 replaces both < b.";
  await expect(caption(page)).toHaveText(said);
  await expectAddress(page, { options: { buildText: "<b>c<b>c", buildMethod: "sequitur", buildStep: 7 } });
  const other = await context.newPage();
  await other.goto(await shared(page));
  await expect(caption(other)).toHaveText(said);
  await page.reload();
  await expect(caption(page)).toHaveText(said);

  await button(page, "Export").click();
  expect((await downloaded(button(page, "SVG"))).text).toMatch(/>R1 = &(lt|#60); b</);
});

testFromBlank("Present steps through a compressor, from a link with any step", async ({ page }) => {
  const options = { mode: "present", centreTab: "build", building: true, buildText: "abcabc", buildStep: -3.5 };
  await page.goto(`./?visit${fragmentOf({ source: "S = a", options })}`);
  await expect(rules(page)).toHaveText(["S = a b c a b c"]);
  await page.keyboard.press("PageDown");
  await expect(rules(page)).toHaveCount(2);
  await expect(page.getByText(/^Round 1:/).filter({ visible: true })).toHaveCount(1);
});
