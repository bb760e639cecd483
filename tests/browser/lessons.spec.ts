// Takes every lesson in www/features/lessons/tours to its end.
import { readdirSync } from "node:fs";
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectLength,
  letters,
  selection,
  test,
  total,
  type,
} from "./page.ts";

const folder = new URL("../../www/features/lessons/tours/", import.meta.url);
const bar = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const verdict = (page) => page.locator(".verdict");

async function start(page, title) {
  await button(page, "Lessons").click();
  await page.locator(".menu-item", { hasText: title }).click();
  await expect(bar(page).getByRole("heading")).toHaveText(title);
}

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
  "Replace the most frequent": (page) => expect(page.locator(".steps")).toContainText("occurs 5 times. It becomes X5"),
  Repeat: async (page) => {
    await page.getByLabel("Steps done").press("End");
    await expect(page.locator(".steps .sequence").nth(1)).toHaveText("X8X8X5");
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
  "Runs around the break": says("period 3"),
  "What is stored": (page) => expect(page.getByText("in 3 families")).toBeVisible(),
  "One family": says("Owned by S"),
  "Exponentially many": async (page) => {
    await measures(page, 129, 2n ** 62n + 3n);
    await counts((2n ** 60n + 2n).toLocaleString("en"))(page);
  },
};

/** Answers that were worked out by hand, other than the lessons' own solutions, with what is said to each. */
const ANSWERS = {
  "What an SLP is": {
    "S = '<b>'": "derives <b>, not",
    "S = banana": "takes 8 rules",
    "A = an\nB = A A\nS = b B a": "Right.",
  },
  "Exponential compression": { "S = a^1024": "The length is 1,024", "A = b^8\nB = A^5\nC = B^5\nS = C^5": "Right." },
  "How RePair builds one": { 5: "already stopped", 3: "larger", 9: "smaller", 4: "Right." },
  "Runs and squares": { "S = abababab": "period 2", "S = X": "error in line 1", "S = uxyzxyzxyzx": "Right." },
  "Palindromes, gaps and hairpins": { "S = 'GATTCCGTTTTGCCTTAG'": "reversed and complemented" },
  "Square-free words": {
    "S = abacabac": "root has length 4",
    "S = abacabdefghi": "9 different",
    "S = abacabcbabca": "Right.",
  },
  "Many runs in one family": { 2001: "too far", "1,999": "Right." },
};

for (const file of readdirSync(folder)) {
  test(`the lesson ${file} can be taken to its end`, async ({ page }) => {
    const { title, steps, exercise } = (await import(new URL(file, folder).href)).default;
    await start(page, title);
    for (const step of steps) {
      await expect(bar(page)).toContainText(`${step.title}.`);
      const [kind, which] = step.select?.split(" ") ?? [];
      if (kind) await expect(selection(page)).toContainText(new RegExp(kind, "i"));
      if (kind && kind !== "range") await says(which.replace("-", "–"))(page);
      if (step.explain) await expect(page.getByRole("region", { name: /How .* found/ })).toBeVisible();
      await expect(page.locator(".from-text")).toHaveCount(step.compress ? 1 : 0);
      await CLAIMS[step.title]?.(page);
      await expect(page.locator(".messages")).toBeEmpty();
      await bar(page).getByRole("button", { name: "Next" }).click();
    }
    await check(page, "Not yet.");
    for (const [answer, reply] of Object.entries(ANSWERS[title] ?? {})) {
      await (exercise.question ? page.getByLabel("Answer").fill(answer) : type(page, answer));
      await check(page, reply);
    }
    if (exercise.question) await page.getByLabel("Answer").clear();
    await button(page, "Hint").click();
    await button(page, "Show a solution").click();
    if (exercise.question) await expect(page.getByLabel("Answer")).not.toHaveValue("");
    else if (exercise.solution.select) await says("position")(page);
    await check(page, "Right.");
  });
}

test("every claim and answer above belongs to a lesson", async () => {
  const lessons = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  const titles = lessons.flatMap(({ default: { title, steps } }) => [title, ...steps.map((step) => step.title)]);
  expect(titles).toEqual(expect.arrayContaining(Object.keys({ ...CLAIMS, ...ANSWERS })));
});

test("a selection is checked by its owner, and a lesson can be left by keyboard", async ({ page }) => {
  await start(page, "Why the boundary is enough");
  await expect(bar(page).getByRole("button", { name: "Next" })).toBeFocused();
  for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
  const runs = page.getByRole("list", { name: "Runs in view" }).getByRole("button");
  await runs.filter({ hasText: "8–19" }).click();
  await check(page, "its two neighbours is X10");
  await runs.filter({ hasText: "13–14" }).click();
  await check(page, "Right.");
  await button(page, "Leave").press("Enter");
  await expect(bar(page)).toHaveCount(0);
  await expect(button(page, "Lessons")).toBeFocused();
  await expect(editor(page)).toContainText("X10 = X8 X9");
});

for (const colorScheme of ["light", "dark"]) {
  test(`an exercise is accessible on a phone in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await start(page, "How RePair builds one");
    for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
    await button(page, "Hint").click();
    await check(page, "Write a whole number");
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
}

test("a link opens a lesson at its step, and Back returns to the work that the lesson replaced", async ({
  page,
  context,
}) => {
  await type(page, "Mine = z^977", 977);
  await start(page, "How RePair builds one");
  await page.keyboard.press("Enter");
  const expectSecondStep = async (page) => {
    await expect(bar(page)).toContainText("Step 2 of 5", { timeout: 3000 });
    await expect(page.locator(".steps")).toContainText("Round 1");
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
  await expect(bar(page)).toHaveCount(0);
  await expect(page.locator(".from-text")).toHaveCount(0);
});

test("no lesson makes the page scroll on a projector", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await button(page, "Settings").click();
  await page.getByLabel("Large type").check();
  await page.keyboard.press("Escape");
  const expectFit = async (where) =>
    expect(await page.evaluate(() => document.documentElement.scrollHeight), where).toBe(720);
  for (const file of readdirSync(folder)) {
    const { title, steps } = (await import(new URL(file, folder).href)).default;
    await start(page, title);
    for (const step of steps) {
      await expect(bar(page)).toContainText(`${step.title}.`);
      await expectFit(step.title);
      await page.keyboard.press("Enter");
    }
    await button(page, "Hint").click();
    await check(page, "Not yet.");
    await expectFit(title);
  }
});
