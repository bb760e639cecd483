// Every question of the More tab. Expected values come from the definitions, on the expanded text.
import {
  ask,
  button,
  expect,
  expectAccessible,
  goTo,
  labels,
  letters,
  middleOf,
  picture,
  scene,
  selection,
  test,
  total,
  type,
} from "./page.ts";
import { shared } from "./sharing.ts";

const SOURCE = "A = a b\nB = A a\nC = B A\nD = C B\nS = D C";
const TEXT = "abaababaabaab";

const upTo = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const startsOf = (pattern, text = TEXT) => upTo(text.length).filter((at) => text.startsWith(pattern, at));
const spansOf = (starts, length) => starts.map((start) => `${start}-${start + length}`);
const answer = (page) => page.locator(".answer");
const terms = (page, noun) => page.getByRole("list", { name: `Every ${noun}` }).getByRole("button");
const titles = async (page) => (await labels(page)).filter(({ bold }) => bold).map(({ text }) => text);

/** The bars in the question's lane, as "start-end". */
async function bars(page) {
  const { regions, textBox } = await scene(page);
  const found = regions.filter(({ target, y }) => target.type === "range" && y > textBox.y).map(({ target }) => target);
  return found.sort((a, b) => Number(a.start - b.start)).map(({ start, end }) => `${start}-${end}`);
}

/** The text with a dot for each letter that the question does not light, measured in the picture. */
async function lit(page, text = TEXT) {
  const { shapes, textBox } = await scene(page);
  const washes = shapes.filter(({ fill, y }) => fill === "accent" && y === textBox.y);
  const isLit = (x) => washes.some((wash) => wash.x < x && x < wash.x + wash.width);
  return [...text].map((letter, at) => (isLit(((at + 0.5) * textBox.width) / text.length) ? letter : ".")).join("");
}

/** The positions of the ticks, in a view of the whole text. */
async function ticks(page) {
  const { shapes, textBox } = await scene(page);
  const found = shapes.filter(({ stroke, weight }) => stroke === "accent" && weight === 2);
  return found.map(({ points }) => Math.round((points[0] / textBox.width) * TEXT.length)).sort((a, b) => a - b);
}

const expectBars = (page, spans) => expect.poll(() => bars(page)).toEqual(spans);
const expectLit = (page, letters) => expect.poll(() => lit(page)).toBe(letters);

test.beforeEach(({ page }) => type(page, SOURCE, TEXT.length));

test("a pattern is a string, a rule, a range or another SLP", async ({ page }) => {
  const expectFound = async (pattern) => {
    await expectBars(page, spansOf(startsOf(pattern), pattern.length));
    await expect(total(page)).toContainText(`${startsOf(pattern).length} occurrence`);
  };
  await ask(page, "Find a pattern");
  await page.getByLabel("Letters", { exact: true }).fill("aa");
  await expectFound("aa");
  await expectLit(page, "..aa...aa.aa.");
  await page.getByLabel("Letters", { exact: true }).fill("bb");
  await expectFound("bb");

  await picture(page).click(await middleOf(page, { type: "node", start: 0n, end: 3n }));
  await button(page, "Find copies").click();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("B");
  await expectFound("aba");
  await page.getByLabel("Name", { exact: true }).fill("<b>");
  await expect(page.getByRole("alert")).toContainText("no rule called “<b>”");

  await goTo(page, "2-5");
  await expect(selection(page)).toContainText("positions 2–5");
  await button(page, "Use the selection").click();
  await expectFound("baab");
  await button(page, "Next occurrence").click();
  await expect(selection(page)).toContainText("positions 7–10");
  await page.getByRole("application").press("n");
  await expect(selection(page)).toContainText("positions 10–13");

  await page.getByRole("combobox", { name: "Pattern" }).selectOption("another SLP");
  await page.getByLabel("Other grammar").fill("X1 = a b\nX2 = X1 X7");
  await expect(page.getByRole("alert")).toContainText("The other grammar, line 2");
  await page.getByLabel("Other grammar").fill("X1 = a b\nX2 = X1 X1");
  await expectFound("abab");
});

test("the other SLP can be opened from a file, and the first stays", async ({ page }) => {
  const pick = async (name, text) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a file").click()]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  };
  const padded = (length) => `# ${"-".repeat(length)}\nS = "baab"\n`;
  await ask(page, "Find a pattern");
  await page.getByRole("combobox", { name: "Pattern" }).selectOption("another SLP");
  await pick("huge.slp", padded(1_000_000));
  await expect(page.getByRole("alert")).toContainText("more than 1,000,000 characters");

  await pick("long.slp", padded(60_000));
  await expectBars(page, spansOf(startsOf("baab"), 4));
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByLabel("Other grammar")).toHaveCount(0);
  await button(page, "Remove it").click();

  await pick("word.txt", "abab");
  await expectBars(page, spansOf(startsOf("abab"), 4));
  await expect(page.locator(".other-grammar")).toContainText("Opened as");
  expect(await letters(page)).toBe(TEXT);
  await page.getByLabel("Other grammar").fill("S = aa");
  await expect(page.locator(".other-grammar")).not.toContainText("Opened as");
});

test("an extension reads in four directions", async ({ page }) => {
  await ask(page, "Longest common extension");
  const [i, j] = [3, 8];
  await page.getByLabel("First from").fill(String(i + 1));
  await page.getByLabel("Second from").fill(String(j + 1));
  for (const first of [1, -1]) {
    for (const second of [1, -1]) {
      await page.getByLabel("First direction").selectOption(first > 0 ? "right" : "left");
      await page.getByLabel("Second direction").selectOption(second > 0 ? "right" : "left");
      const length = upTo(14).find((k) => !TEXT[i + first * k] || TEXT[i + first * k] !== TEXT[j + second * k]);
      const starts = [first > 0 ? i : i + 1 - length, second > 0 ? j : j + 1 - length];
      await expectBars(page, spansOf(starts, length));
      await expect(total(page)).toContainText(`${length} letter`);
    }
  }
  await page.getByLabel("First from").fill("14");
  await expect(page.getByRole("alert")).toHaveText("Positions go from 1 to 13.");
  await expect(page.getByLabel("First from")).toHaveAccessibleDescription("Positions go from 1 to 13.");
});

test("a period is drawn as ticks, a cover as its tiling and an overlap at the text's end", async ({ page }) => {
  const lengths = upTo(TEXT.length, 1);
  await ask(page, "Periods");
  await expect(terms(page, "period")).toHaveText(lengths.filter((p) => TEXT.startsWith(TEXT.slice(p))).map(String));
  await expect.poll(() => ticks(page)).toEqual([0, 8]);
  await button(page, "Next period").click();
  await expect.poll(() => ticks(page)).toEqual([0, 11]);

  await ask(page, "Covers");
  const covers = (k) => upTo(TEXT.length).every((at) => startsOf(TEXT.slice(0, k)).some((s) => s <= at && at < s + k));
  await expect(terms(page, "cover")).toHaveText(lengths.filter(covers).map(String));
  await expectBars(page, spansOf(startsOf("abaab"), 5));

  await ask(page, "Overlaps with another text");
  const other = "abaabba";
  await page.getByLabel("Other grammar").fill(`S = "${other}"`);
  const overlaps = (a, b) => upTo(other.length, 1).filter((k) => a.endsWith(b.slice(0, k)));
  await expect(terms(page, "overlap")).toHaveText(overlaps(TEXT, other).map(String));
  await terms(page, "overlap").last().click();
  await expectLit(page, "........abaab");
  expect(await ticks(page)).toEqual([8, 11]);
  await page.getByLabel("The other text comes first").check();
  await expect(terms(page, "overlap")).toHaveText(overlaps(other, TEXT).map(String));
  await expectLit(page, "a............");
});

test("repeats are two copies joined by an arc", async ({ page }) => {
  await ask(page, "Longest repeat");
  await expectBars(page, ["0-6", "5-11"]);
  const { shapes, textBox } = await scene(page);
  const arc = shapes.find(({ shape, stroke }) => shape === "arc" && stroke === "accent");
  expect([arc.from, arc.to].map((x) => Math.round((x / textBox.width) * TEXT.length))).toEqual([3, 8]);

  await type(page, "S = x (abc)^3 y", 11);
  await expectBars(page, ["1-7", "4-10"]);
  await type(page, "S = x (ab)^4 y", 10);
  await page.getByLabel("The copies may overlap").uncheck();
  await expectBars(page, ["1-5", "5-9"]);
  await type(page, "S = abc", 3);
  await expect(answer(page)).toHaveText("No letter occurs twice.");

  await type(page, SOURCE, TEXT.length);
  await ask(page, "Longest common substring");
  await page.getByLabel("Other grammar").fill('S = c^1000000 "bbabaaa"');
  await expectLit(page, "....babaa....");
  await expect(answer(page)).toContainText("of length 1,000,007, it starts at position 1,000,002");
  await expect(answer(page).locator(".letters")).toHaveText("babaa");
});

test("the most frequent substring and a representative come with their occurrences", async ({ page }) => {
  await ask(page, "Representative");
  await page.getByLabel("Letters", { exact: true }).fill("aa");
  await expect(answer(page).locator(".letters")).toHaveText("abaab");
  await expectBars(page, spansOf(startsOf("abaab"), 5));
  await expectLit(page, "..aa...aa.aa.");

  const text = "aaaaabcbcbc";
  await type(page, `S = "${text}"`, text.length);
  await ask(page, "Most frequent substring");
  await expectBars(page, spansOf(startsOf("aa", text), 2));
  await page.getByLabel("Occurrences may overlap").uncheck();
  await expectBars(page, spansOf(startsOf("bc", text), 2));
  await type(page, "S = b a^7", 8);
  await expectBars(page, ["1-3", "3-5", "5-7"]);
});

test("10^30 letters: terms can be browsed, and nothing is cut silently", async ({ page }) => {
  const half = 5n * 10n ** 29n;
  await type(page, `S = (ab)^${half}`, 2n * half);
  await ask(page, "Periods");
  await expect(total(page)).toContainText(half.toLocaleString("en"));
  await page.getByLabel("Show number").fill("10^25");
  await expect(terms(page, "period").and(page.locator("[aria-pressed=true]"))).toHaveText(
    (2n * 10n ** 25n).toLocaleString("en"),
  );

  await ask(page, "Find a pattern");
  await page.getByLabel("Letters", { exact: true }).fill("ba");
  await expect(total(page)).toContainText((half - 1n).toLocaleString("en"));
  await expect.poll(() => titles(page)).toContain("Occurrences: 5 × 10²⁹ in view");
  await goTo(page, "10^29+1");
  await expect.poll(() => letters(page)).toContain("abab");
  await expect.poll(() => bars(page)).toContain(`${10n ** 29n + 1n}-${10n ** 29n + 3n}`);

  await page.getByRole("combobox", { name: "Pattern" }).selectOption("a range");
  await page.getByLabel("Positions", { exact: true }).fill("1-10^20");
  await expect.poll(() => titles(page)).toContain("Occurrences: showing 6 of 5 × 10¹⁹ in view");
});

test("a slow question can be cancelled and asked again", async ({ page }) => {
  // The first request never reaches its worker, so it lasts however fast the engine is.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (request.name === "longestRepeat") Worker.prototype.postMessage = post;
      else post.call(this, request);
    };
  });
  await ask(page, "Longest repeat");
  await expect(page.locator(".more").getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(answer(page)).toContainText("Cancelled.");
  await button(page, "Ask again").click();
  await expectBars(page, ["0-6", "5-11"]);
  await expect(answer(page)).not.toContainText("Cancelled.");
});

test("the questions pass axe in both themes", async ({ page }) => {
  await page.getByRole("tab", { name: "More" }).click();
  await page.getByRole("button", { name: /^Covers/ }).click();
  await expect(page.getByRole("list", { name: "Occurrences in view" })).toBeVisible();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await ask(page, "Representative");
  await page.getByLabel("Letters", { exact: true }).fill("aa");
  await expect(answer(page).locator("mark")).toBeVisible();
  await expectAccessible(page);
});

test("a link carries the question and its inputs", async ({ page, browser }) => {
  await ask(page, "Overlaps with another text");
  await page.getByLabel("Other grammar").fill('S = "abaabba"');
  await terms(page, "overlap").last().click();
  const other = await browser.newPage();
  await other.goto(await shared(page));
  await expect(other.getByLabel("Other grammar")).toHaveText('S = "abaabba"');
  await expect(total(other)).toHaveText("2 overlaps");
  await expectBars(other, ["8-13"]);
  await other.close();
});
