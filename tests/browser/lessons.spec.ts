// Takes every lesson in www/features/lessons/tours to its end.
import { readdirSync } from "node:fs";
import {
  button,
  editor,
  expect,
  expectAccessibleInBothThemes,
  expectLength,
  lesson,
  letters,
  selection,
  startLesson,
  test,
  testFromBlank,
  total,
  type,
  useLargeType,
} from "./page.ts";
import { expectAddress, expectStored, fragmentOf } from "./sharing.ts";

const folder = new URL("../../www/features/lessons/tours/", import.meta.url);
const caption = (page) => page.locator(".build-caption");
const verdict = (page) => lesson(page).locator(".verdict");

async function check(page, expected) {
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText(expected);
}

const measures = async (page, rules, length) => {
  await expect(page.getByTitle("Rules in Chomsky").locator(".num")).toHaveText(String(rules));
  await expectLength(page, length);
};
const counts = (text) => (page) => expect(total(page)).toContainText(new RegExp(`^${text}`));
const says = (text) => (page) => expect(selection(page)).toContainText(text);

/** What the prose of a step says, as the page must show it. */
const CLAIMS = {
  "One text": (page) => expect.poll(() => letters(page)).toBe("abaababa"),
  "Written once, used twice": says("occurs 2 times"),
  Shorthand: (page) => measures(page, 7, 9),
  Doubling: (page) => measures(page, 5, 16),
  "A hundred rules": (page) => measures(page, 100, 354_224_848_179_261_915_075n),
  "Any letter, quickly": (page) => expect.poll(() => letters(page)).toMatch(/^[ab]{20,}$/),
  "Not every text": (page) => measures(page, 23, 12),
  "Replace the most frequent": (page) => expect(caption(page)).toContainText(/a b occurred 5 times.* R1/),
  Repeat: async (page) => {
    await page.getByLabel("Steps done").press("End");
    await expect(page.locator(".rules li")).toHaveText([
      "R1 = a b",
      "R2 = R1 d",
      "R3 = R1 c",
      "R4 = R3 R2",
      "S = R4 R4 R1",
    ]);
  },
  "The grammar": (page) => expect(selection(page).locator(".letters")).toHaveText("abcabd"),
  Squares: counts("5 squares"),
  "A run holds squares": counts("6 squares"),
  "Primitive roots": counts("8 squares"),
  "Every run has an owner": says("Owned by X7, which occurs 3 times"),
  "Adding up": counts("6 runs"),
  "Two arms": says("arm 3, gap 0"),
  Hairpins: says("arm 7, gap 4"),
  "Three letters are enough": counts("0 squares"),
  "Checking 10³⁰ letters": async (page) => {
    await measures(page, 302, 3n * 2n ** 99n);
    await counts("0 squares")(page);
  },
  "Two promises": (page) => expect(caption(page)).toHaveText("It reads c. Now b c occurs twice."),
  "A new rule": (page) => expect(caption(page)).toContainText("New rule: R1 replaces both b c"),
  "A rule is removed": (page) => expect(caption(page)).toContainText("a R1 takes the place of R2"),
  "A copy of itself": (page) => expect(caption(page)).toContainText(/Phrase 4: .* overlaps its source/),
  "LZ77 cuts least": (page) => expect(page.getByText(/fewer than 7 rules/)).toBeVisible(),
  "Not always in reach": (page) =>
    expect(page.getByText(/fewer than 5 rules in normal form; yours has 6/)).toBeVisible(),
  "Down to a letter": (page) => expect(selection(page).locator(".letters")).toHaveText("a"),
  "Runs around the break": says("period 3"),
  "What is stored": (page) => expect(page.getByText("in 3 families")).toBeVisible(),
  "One family": says("Owned by S"),
  "Exponentially many": async (page) => {
    await measures(page, 129, 2n ** 62n + 3n);
    await counts((2n ** 60n + 2n).toLocaleString("en"))(page);
  },
};

async function expectNoScrolling(page, where) {
  expect(await page.evaluate(() => document.documentElement.scrollHeight), where).toBe(720);
}

const SELECTED = { rule: "node", range: "range" };

for (const file of readdirSync(folder)) {
  test(`the lesson ${file} can be taken to its end on a projector, and the page never scrolls`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await useLargeType(page);
    const { title, steps, exercise, panes } = (await import(new URL(file, folder).href)).default;
    await startLesson(page, title);
    for (const step of steps) {
      await expect(lesson(page)).toContainText(`${step.title}.`);
      const [kind, which] = step.select?.split(" ") ?? [];
      if (kind) await expectAddress(page, { selection: { type: SELECTED[kind] ?? "result" } });
      if (kind && kind !== "range" && (step.panes ?? panes).includes("selection"))
        await says(which.replace("-", "–"))(page);
      if (step.explain) await expect(page.getByRole("region", { name: /How .* found/ })).toBeVisible();
      await expect(page.locator(".build")).toHaveCount(step.compress ? 1 : 0);
      await CLAIMS[step.title]?.(page);
      await expect(page.locator(".problem")).toHaveCount(0);
      const shown = step.compress ? [] : (step.panes ?? panes);
      // An algorithm's table takes the place of the results.
      for (const pane of step.options?.algorithmView ? ["editor"] : ["editor", "results"]) {
        await expect(page.locator(`.pane.${pane}`)).toBeVisible({ visible: shown.includes(pane) });
      }
      await expectNoScrolling(page, step.title);
      await lesson(page).getByRole("button", { name: "Next" }).press("Enter");
    }
    await button(page, "Hint").click();
    await check(page, "Not yet.");
    await expectNoScrolling(page, title);
    await button(page, "Show a solution").click();
    if (exercise.question) await expect(page.getByLabel("Answer")).not.toHaveValue("");
    await check(page, "Right.");
    await expect(verdict(page)).toContainText("You have seen a solution");
  });
}

async function toExercise(page, title) {
  await startLesson(page, title);
  while (await button(lesson(page), "Next").count()) await button(lesson(page), "Next").click();
}

const standings = async (page) => {
  await button(page, "Lessons").click();
  await expect(page.locator(".menu-item").first()).toBeVisible();
  const said = await page.locator(".standing").allTextContents();
  await page.keyboard.press("Escape");
  return said.map((text) => text.trim());
};

test("a double click skips no exercise and shows no solution, and one that was shown solves nothing", async ({
  page,
}) => {
  await startLesson(page, "How RePair builds one");
  await button(lesson(page), "Next").click({ clickCount: 6 });
  await page.keyboard.press("Enter");
  await expect(lesson(page)).toContainText("How RePair builds oneStep 5 of 5");
  await button(page, "Hint").dblclick();
  await expect(lesson(page)).toContainText("After two rounds");
  await expect(page.getByLabel("Answer")).toHaveValue("");

  await button(page, "Show a solution").click();
  await expect(page.getByLabel("Answer")).toHaveValue("4");
  await expectAddress(page, { options: { lessonStep: "exercise" } });
  await page.reload();
  await page.getByLabel("Answer").fill("4");
  await check(page, "You have seen a solution");
  expect(await standings(page)).toEqual(["solution seen"]);

  await button(page, "Start over").click();
  await button(page, "Present").click();
  await page.getByLabel("Answer").fill("4");
  await button(page, "Check").click();
  await expect(page.getByRole("region", { name: "Caption" })).toContainText("Right.");
  await button(page, "Exit").click();
  expect(await standings(page)).toEqual(["✓ solved"]);
});

test("a new visit takes up a lesson that was under way, and not one that was left", async ({ page }) => {
  await type(page, "Mine = z^977", 977);
  await toExercise(page, "What an SLP is");
  await type(page, "S = banana", 6);
  await expectStored(page, ["Mine = z^977", "S = banana"]);
  await page.goto("./?again");
  await expect(lesson(page)).toContainText("Step 5 of 5");
  await button(page, "Leave").click();
  await page.goto("./?later");
  await expect(editor(page)).toHaveText("Mine = z^977");
  await expect(lesson(page)).toHaveCount(0);
  await expectStored(page, ["Mine = z^977", "S = banana"]);
});

test("in a lesson, From text opens on the lesson's text, and Leave brings back one's own", async ({ page }) => {
  const field = page.getByLabel("Text to compress");
  await button(page, "From text").click();
  await field.fill("my own");
  await toExercise(page, "How RePair builds one");
  await button(page, "From text").click();
  await expect(field).toHaveValue("abc".repeat(8));
  await toExercise(page, "How small can a grammar be?");
  await type(page, "S = aab", 3);
  await button(page, "From text").click();
  await expect(field).toHaveValue("aabaaabaaba");
  await button(page, "Leave").click();
  await expect(field).toHaveValue("my own");
});

testFromBlank("a step counts its positions as the page does", async ({ page }) => {
  const options = { lesson: "the-boundary", lessonStep: "same-rule-same-run", zeroBased: true };
  await page.goto(`./${fragmentOf({ source: "S = a^20", options })}`);
  await expect(lesson(page)).toContainText("positions [1, 5), [8, 12) and [14, 18).");
});

test("every claim above belongs to a lesson", async () => {
  const lessons = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  const titles = lessons.flatMap(({ default: { steps } }) => steps.map((step) => step.title));
  expect(titles).toEqual(expect.arrayContaining(Object.keys(CLAIMS)));
});

test("a reply quotes what was measured as text, and names the line of an error", async ({ page }) => {
  await toExercise(page, "What an SLP is");
  await type(page, "S = '<b>'");
  await check(page, "derives <b>, not");
  await type(page, "S = X");
  await check(page, "error in line 1");
  await toExercise(page, "Exponential compression");
  await type(page, "S = a^1024");
  await check(page, "The length is 1,024");
  await toExercise(page, "How RePair builds one");
  await page.getByLabel("Answer").fill("3");
  await check(page, "larger");
  await page.getByLabel("Answer").fill("4");
  await check(page, "Right.");
});

test("an attempt outlasts Back and a reload, a solved lesson is marked, and Leave brings back one's own", async ({
  page,
}) => {
  await type(page, "Mine = z^977", 977);
  await startLesson(page, "Runs and squares");
  await expect(lesson(page).getByRole("button", { name: "Next" })).toBeFocused();
  for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
  await type(page, "abcabcabca");
  await button(page, "Make this text a rule").click();
  await expectLength(page, 10);
  await button(page, "Back").click();
  await expect(lesson(page)).toContainText("Step 4 of 5");
  await page.reload();
  await button(page, "Next").click();
  await expect(editor(page)).toContainText('S = "abcabcabca"');
  await check(page, "Right.");
  await button(page, "Start over").click();
  await expectLength(page, 6);

  await button(page, "Leave").press("Enter");
  await expect(lesson(page)).toHaveCount(0);
  await expect(button(page, "Lessons")).toBeFocused();
  await expect(editor(page)).toHaveText("Mine = z^977");
  await button(page, "Lessons").click();
  await expect(page.locator(".menu-item", { hasText: "solved" })).toHaveText([/Runs and squares/]);
});

test("an exercise is accessible on a phone in both themes", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await startLesson(page, "How RePair builds one");
  for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
  await button(page, "Hint").click();
  await check(page, "Write a whole number");
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await expectAccessibleInBothThemes(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test("a link opens a lesson at its step, and Back returns to the work that the lesson replaced", async ({
  page,
  context,
}) => {
  await type(page, "Mine = z^977", 977);
  await startLesson(page, "How RePair builds one");
  await page.keyboard.press("Enter");
  const expectSecondStep = async (page) => {
    await expect(lesson(page)).toContainText("Step 2 of 5", { timeout: 3000 });
    await expect(caption(page)).toContainText("Round 1");
  };
  await expectSecondStep(page);
  // The address follows the page once it has come to rest.
  const other = await context.newPage();
  await expect(async () => {
    expect(page.url()).toContain("#");
    await other.goto(page.url());
    await expectSecondStep(other);
  }).toPass();
  await page.goBack();
  await expect(editor(page)).toHaveText("Mine = z^977");
  await expect(lesson(page)).toHaveCount(0);
  await expect(page.locator(".build")).toHaveCount(0);
});
