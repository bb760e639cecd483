// What is in sight when another text arrives: an example, a collection, a family's next member or a lesson's step.
import {
  button,
  editor,
  expect,
  lesson,
  open,
  scene,
  setFilter,
  startLesson,
  test,
  total,
  useLargeType,
} from "./page.ts";
import { showExample } from "./sharing.ts";

test("an example opens on the tree, from whichever tab", async ({ page }) => {
  await page.getByRole("tab", { name: "Algorithms" }).click();
  await showExample(page, "Fibonacci word 8");
  await expect(page.getByRole("tab", { name: "Tree" })).toHaveAttribute("aria-selected", "true");
  await expect(total(page)).toHaveText("13 runs");
});

test("the editor opens at the first rule, after the names of the records", async ({ page }) => {
  const records = Array.from({ length: 90 }, (_, at) => `>isolate ${at} with a name that takes some lines\nACGTAC\n`);
  await open(page, "genomes.fasta", records.join(""));
  await expect(editor(page).getByText(/^X1 =/)).toBeInViewport({ ratio: 1 });
  await showExample(page, "Fibonacci word 8");
  await expect(editor(page).getByText("X1 = b")).toBeInViewport({ ratio: 1 });
});

test("Present steps a family's size both ways, keeps the filters, and stops at the least", async ({ page }) => {
  const caption = page.locator(".caption");
  await showExample(page, "Fibonacci word 8");
  await setFilter(page, "Min. period", "3");
  await button(page, "Present").click();
  await expect(caption).toContainText(
    "k = 8. 21 letters, with 6 runs (period ≥ 3), 26 primitive squares, 15 maximal palindromes.",
  );
  await page.keyboard.press("ArrowRight");
  await expect(caption).toContainText("k = 9. 34 letters, with 11 runs");
  for (const [at, length] of [21, 13, 8, 5, 3, 2, 1, 1].entries()) {
    await page.keyboard.press(at % 2 ? "PageUp" : "ArrowLeft");
    await expect(caption).toContainText(`k = ${8 - at}. ${length} letter`);
  }
  await expect(button(page, "Previous step")).toBeDisabled();
  await expect(button(page, "Next step")).toBeEnabled();
});

test("in Present, a lesson's next step comes when Build has reached it", async ({ page }) => {
  await startLesson(page, "Building with Sequitur and LZ77");
  await button(page, "Present").click();
  await expect(page.locator(".caption")).toContainText("Two promises.");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".caption")).toContainText("A new rule.");
});

async function showLessonStep(page, title, number) {
  await startLesson(page, title);
  for (let step = 2; step <= number; step++) {
    await lesson(page).getByRole("button", { name: "Next" }).click();
    await expect(lesson(page)).toContainText(`Step ${step} of`);
  }
}

test("the overview's key comes and goes with the overview", async ({ page }) => {
  await showLessonStep(page, "Many runs in one family", 4);
  await expect(page.locator(".overview-key")).toBeVisible();
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.locator(".overview")).toBeHidden();
  await expect(page.locator(".overview-key")).toBeHidden();
});

test("on a phone, the three families that a lesson speaks of are in sight", async ({ page }) => {
  await showLessonStep(page, "Many runs in one family", 5);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole("list", { name: "Families" }).getByRole("listitem").nth(2)).toBeInViewport();
});

test("on a projector, the tree between a lesson and the steps of a search has legible names", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await useLargeType(page);
  await showLessonStep(page, "Why the boundary is enough", 3);
  await expect(page.locator(".stepper")).toContainText("Owner.");
  const smallestName = async () => {
    const names = (await scene(page)).shapes.filter(({ text }) => text === "X");
    return names.length > 0 ? Math.min(...names.map(({ size }) => size)) : 0;
  };
  await expect.poll(smallestName).toBeGreaterThan(15);
});
