import { chooseEngine, expectDrawn, fibonacci } from "./algorithms.ts";
import { button, expect, middleOf, picture, readout, scene, test, type } from "./page.ts";

const sentence = (page) => page.locator(".stepper .sentence");

async function explain(page, fields) {
  await picture(page).click(await middleOf(page, fields));
  await button(page, "How was it found?").click();
  await expect(sentence(page)).toContainText("Owner.");
}

async function explainLongest(page, text) {
  await page.locator(".summary").getByRole("button", { name: text }).click();
  await button(page, "How was it found?").click();
  await expect(sentence(page)).toContainText("Owner.");
}

/** Goes forward through steps, each given by words of its sentence and by what it draws. */
async function expectSteps(page, length, steps) {
  for (const [words, parts] of steps) {
    await button(page, "Next").click();
    await expect(sentence(page)).toContainText(words);
    await expectDrawn(page, length, parts);
  }
}

test("a single run is found from a seed, one hit and two extensions", async ({ page }) => {
  // zzz x abcdeab|cdeabc y: the run is 4-17 with period 5, and the boundary is at 11. A whole period lies to
  // the right, and the seed of 2 letters answers for the periods 3 to 6, of which 6 fit.
  await type(page, "L = 'xabcdeab'\nR = 'cdeabcy'\nM = L R\nZ = 'zzz'\nS = Z M", 18);
  await explain(page, { kind: "runs", start: 4n, end: 17n });
  await expect(sentence(page)).toContainText("M is the lowest node");
  await expectDrawn(page, 18, { boundary: [11], runs: ["4-17"], lit: ["4-17"] });
  const { position } = await middleOf(page, { type: "node", start: 3n, end: 18n });
  const ring = (await scene(page)).shapes.find(({ shape, stroke }) => shape === "rect" && stroke === "runs");
  expect(ring.x + ring.width / 2).toBeCloseTo(position.x);
  await expectSteps(page, 18, [
    ["2 letters on the left, at positions 10–11", { seeds: ["9-11"], window: [], lit: ["9-11"] }],
    ["periods 3 to 6 a copy to the right must start at positions 13–16", { window: ["12-16"], ticks: [] }],
    ["finds 1 hit", { ticks: ["14-15"], copies: ["14-16"] }],
    ["the period to try is 5", { seeds: ["9-11"], copies: ["14-16"], arrows: [] }],
    [
      "leftwards, the seed and its copy agree for 5 more letters, and then x meets e",
      { arrows: ["9>4", "14>9"], lit: ["3-4", "8-9"] },
    ],
    ["agree for 1 more letter, and then d meets y", { arrows: ["9>4", "11>12", "14>9", "16>17"] }],
    ["13 letters with period 5 at positions 5–17, at least two periods: this is the run", { runs: ["4-17"] }],
  ]);
  await expect(button(page, "Next")).toHaveAttribute("aria-disabled", "true");
});

test("a family is settled from two periodic stretches", async ({ page }) => {
  // x (ab)^20 a|(ab)^20 y: each odd period p below 41 gives the run 42-p to 42+p. The seed of 8 letters
  // answers for the periods 15 to 30.
  await type(page, "W = ab\nL = x W^20 a\nR = W^20 y\nS = L R", 83);
  await page
    .getByRole("table", { name: "Runs in view" })
    .getByRole("button", { name: /period 21\b/ })
    .click();
  await button(page, "How was it found?").click();
  const run = (period) => `${42 - period}-${42 + period}`;
  const periods = [15, 17, 19, 21, 23, 25, 27, 29];
  await expect(sentence(page)).toContainText("after position 42");
  await expectSteps(page, 83, [
    ["8 letters on the left", { boundary: [42], seeds: ["34-42"] }],
    ["periods 15 to 30", { window: ["49-65"] }],
    ["position 50 and then every 2 letters, 8 times", { ticks: periods.map((p) => `${34 + p}-${35 + p}`) }],
    ["41 letters around the seed and for 40 letters", { stretches: expect.arrayContaining(["1-42", "42-82"]) }],
    ["8 runs with periods 15 to 29 in steps of 2", { runs: [15, 21, 29].map(run), lit: [run(21)] }],
    ["20 runs with periods 1 to 39 in steps of 2", { runs: [1, 7, 15, 21, 31, 39].map(run) }],
  ]);
});

test("a gapped palindrome is found from a seed's mirror image", async ({ page }) => {
  // x ab|cdefg 123 gfedcba y: five letters lie between the boundary and the gap, so the seed has four. It
  // answers for gaps 4 to 6 letters away, since both arms must fit.
  await type(page, "L = 'xab'\nR = 'cdefg123gfedcbay'\nS = L R", 19);
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await page.getByLabel("Gap").fill("3");
  await explain(page, { kind: "palindromes", start: 1n, end: 18n });
  await expectSteps(page, 19, [
    ["4 letters on the right, at positions 4–7", { boundary: [3], seeds: ["3-7"] }],
    ["mirror image", { window: ["10-15"] }],
    ["finds 1 hit", { ticks: ["12-13"], copies: ["12-16"] }],
    ["The hit at positions 13–16", { lit: ["3-7", "12-16"] }],
    ["agree for 7 letters, and then x meets y", { arrows: ["8>1", "11>18"], lit: ["0-1", "18-19"] }],
    ["17 letters with arm 7 at positions 2–18", { lit: ["1-18"] }],
  ]);
});

test("a gap on the boundary needs no seed, and the keys and Play move the steps", async ({ page }) => {
  await page.clock.install();
  await type(page, "L = 'xab1'\nR = '2bay'\nS = L R", 8);
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await page.getByLabel("Gap").fill("2");
  await explain(page, { kind: "palindromes", start: 1n, end: 7n });
  await expect(button(page, "Next")).toBeFocused();
  for (const [key, words] of [
    ["ArrowRight", "in 3 ways, which are tried without a seed; this one is at positions 4–5"],
    ["End", "this is the palindrome"],
    ["ArrowLeft", "agree for 2 letters"],
    ["Home", "Owner."],
  ]) {
    await page.keyboard.press(key);
    await expect(sentence(page)).toContainText(words);
  }
  await button(page, "Play").click();
  await expect(async () => {
    await page.clock.fastForward(5000);
    expect(await sentence(page).textContent()).toContain("Verdict.");
  }).toPass({ intervals: [50] });
  await button(page, "Play").press("Escape");
  await expect(sentence(page)).toBeHidden();
  await expect(button(page, "How was it found?")).toBeFocused();
});

test("a run at the start of Fibonacci 100 is explained on both engines", async ({ page }) => {
  const lengths = [0n, 1n];
  while (lengths.length <= 100) lengths.push(lengths.at(-1) + lengths.at(-2));
  await type(page, fibonacci(100), lengths[100]);
  await explainLongest(page, "letters");
  await expect(sentence(page)).toContainText("reaches the start of the text, so no rule owns it");
  await page.keyboard.press("ArrowRight");
  await expect(sentence(page)).toContainText(`${(2n ** 65n).toLocaleString("en")} letters on the right`);
  await chooseEngine(page, "ap-table");
  await expect(sentence(page)).toContainText(/^Seed\.(?!.*36,893,488)/);
  await button(page, "Next").press("End");
  const [length, period] = [lengths[100] - 2n, lengths[98]].map((it) => it.toLocaleString("en"));
  await expect(sentence(page)).toContainText(`${length} letters with period ${period}`);
});

test("each step is brought into view, however small beside its owner", async ({ page }) => {
  await type(page, `L = c^${10n ** 20n} 'xab'\nR = 'aby' d^${10n ** 20n}\nS = L R`, 2n * 10n ** 20n + 6n);
  await page.getByLabel("Go to position").fill("50%");
  await page.keyboard.press("Enter");
  await explain(page, { kind: "runs", unit: 2n });
  await expect(readout(page)).toContainText("All 2 × 10²⁰ letters");
  await page.keyboard.press("ArrowRight");
  await expect(readout(page)).toContainText(/In view: 1\d letters/);
  await expect.poll(async () => (await scene(page)).shapes.some(({ stroke }) => stroke === "accent")).toBe(true);
});
