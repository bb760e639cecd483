// "How repetitive?": the bound, the lane of phrases, the plot and the distinct counts.
import {
  ask,
  button,
  expect,
  expectAccessible,
  generate,
  labels,
  middleOf,
  picture,
  scene,
  test,
  type,
} from "./page.ts";
import { downloaded, shared } from "./sharing.ts";

/** abaababaabaab, whose phrases are a, b, a, aba, baaba and ab. */
const FIBONACCI = "A = a b\nB = A a\nC = B A\nD = C B\nS = D C";

const verdict = (page) => page.locator(".least-size");
const distinct = (page) => page.locator(".distinct dd .num");
const written = async (page) => (await labels(page)).map(({ text }) => text);
const plotted = (page) =>
  page.locator(".plot canvas").evaluate(({ scene }) => scene.shapes.flatMap(({ text }) => text ?? []));

/** The bars of the phrases, as "start-end". */
async function bars(page) {
  const { regions, textBox } = await scene(page);
  const found = regions.filter(({ target, y }) => target.type === "range" && y > textBox.y);
  return found.map(({ target }) => `${target.start}-${target.end}`);
}

test("the bound and the distinct counts follow the grammar", async ({ page }) => {
  await type(page, FIBONACCI, 13);
  await ask(page, "How repetitive?");
  await expect(verdict(page)).toHaveText(
    "No grammar for this text has fewer than 7 rules in normal form; yours has 7, so it is a smallest one.",
  );
  await expect(page.getByRole("list", { name: "δ ≤ z ≤ n" }).locator("strong")).toHaveText([
    "δ = 2",
    "≤ z = 6",
    "≤ 7",
    "≤ n = 7",
  ]);
  await expect(distinct(page)).toHaveText(["55", "8", "8", "13"]);
  await expect(page.getByText("The text is rich in palindromes")).toBeVisible();
  await expectAccessible(page);

  // The phrases are a, b, c and the rest, which asks for 3 pairs; but 48 letters take 6 doublings.
  await type(page, "A = abc\nB = A^3\nC = B^5\nS = C A", 48);
  await expect(verdict(page)).toHaveText(
    "No grammar for this text has fewer than 9 rules in normal form; yours has 11.",
  );
  await expect(distinct(page)).toHaveText(["141", "3", "22", "3"]);
  await expect(page.getByText("not rich in palindromes. That would take one for each letter: 45 more")).toBeVisible();
});

test("each phrase is a bar with an arrow to its source, on the screen and in a figure", async ({ page }) => {
  await type(page, FIBONACCI, 13);
  await ask(page, "How repetitive?");
  await expect.poll(() => bars(page)).toEqual(["0-1", "1-2", "2-3", "3-6", "6-11", "11-13"]);

  const { shapes, textBox } = await scene(page);
  const letterAt = (x) => Math.floor((13 * x) / textBox.width);
  const arrows = shapes.filter(({ shape, stroke }) => shape === "arc" && stroke === "accent");
  expect(arrows.map(({ to }) => letterAt(to))).toEqual([2, 3, 6, 11]);
  expect(arrows.map(({ from }) => letterAt(from))).toEqual([0, 0, 1, 0]);

  await picture(page).click(await middleOf(page, { type: "range", start: 6n, end: 11n }));
  await expect(page.locator(".phrase")).toContainText("Phrase 5 copies 5 letters from positions 2–6");
  await button(page, "Previous phrase").click();
  await expect(page.locator(".phrase")).toContainText("Phrase 4 copies 3 letters from positions 1–3");

  await button(page, "Export").click();
  const { text } = await downloaded(button(page, "SVG"));
  expect(text).toContain("LZ77 phrases: 6 in view");
});

test("in a huge text every phrase is drawn or counted, and the plot is in links and exports", async ({ page }) => {
  await generate(page, "thue-morse", 80);
  await ask(page, "How repetitive?");
  await expect.poll(() => written(page)).toContain("LZ77 phrases: 160 in view");
  const shaded = Number.parseInt(
    (await written(page)).find((text) => text.endsWith("shaded")),
    10,
  );
  expect(shaded + (await bars(page)).length).toBe(160);
  await expect.poll(() => plotted(page)).toEqual(expect.arrayContaining(["δ ≈ 3.33", "10²⁰"]));

  // The Thue–Morse word has 2, 4, 6, 10 and 12 substrings of the lengths 1 to 5.
  await page.getByLabel("Length k").fill("5");
  await expect(page.locator(".of-length")).toHaveText("d(k) = 12");
  await page.getByLabel("Divide by k").check();
  await button(page, "Enlarge").click();
  const link = await shared(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("tab", { name: "Plot" })).toHaveAttribute("aria-selected", "true");
  await expect(page.locator(".of-length")).toHaveText("d(k) = 12");

  await button(page, "Export").click();
  const { text } = await downloaded(button(page, "SVG"));
  expect(text).toContain("δ ≈ 3.33");
  expect(text).toContain("d(k) / k");
});
