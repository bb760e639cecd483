// Filtering and ranking results, hairpins, and their tables.
import {
  button,
  drawn,
  expect,
  expectAccessible,
  generate,
  goTo,
  labels,
  open,
  selection,
  test,
  total,
  type,
} from "./page.ts";
import { downloaded, expectAddress, fragmentOf } from "./sharing.ts";

const table = (page) => page.locator(".result-table table");
const rows = (page) =>
  table(page)
    .locator("tbody tr")
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ")));
const expectRows = (page, want) => expect.poll(() => rows(page)).toEqual(want);
const field = (page, label) => page.getByLabel(label, { exact: true });
const showPalindromes = (page) => page.getByRole("tab", { name: "Palindromes" }).click();

async function exported(page, format) {
  await button(page, "Export").click();
  const { text } = await downloaded(button(page, format));
  await page.keyboard.press("Escape");
  return text;
}

/** Opens the page's own address afresh, once that holds these options. */
async function reopen(page, options) {
  await expectAddress(page, { options });
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
}

test("which runs have five copies or more, and which has the highest exponent?", async ({ page }) => {
  await type(page, "S = x (ab)^5 a y (cde)^4 cd z f^7 w gg", 38);
  await expect(total(page)).toHaveText("4 runs");
  await expect(field(page, "Min. exponent")).toBeHidden();
  await button(page, "Filters").click();
  await field(page, "Min. exponent").fill("5");
  await expect(total(page)).toHaveText("2 runs");
  await expectRows(page, ["2–12 11 2 5.50 abababababa", "29–35 7 1 7.00 fffffff"]);
  await expect.poll(() => drawn(page, "runs")).toEqual(["1-12/2", "28-35/1"]);
  await button(page, "Next run").click();
  await expect(selection(page)).toContainText("positions 2–12");
  await button(page, "Next run").click();
  await expect(selection(page)).toContainText("positions 29–35");

  await field(page, "Min. exponent").fill("many");
  await expect(page.getByRole("alert")).toContainText("such as 5, 2.5 or 7/3");
  await field(page, "Min. exponent").fill("14/3");
  await expect(total(page)).toHaveText("3 runs");
  await expectAccessible(page);

  await button(page, "Exp.").click();
  await reopen(page, { listOrder: "exponent" });
  await expect(page.locator(".filters-head")).toContainText("exponent ≥ 14/3");
  await expectRows(page, ["29–35 7 1 7.00 fffffff", "2–12 11 2 5.50 abababababa", "14–27 14 3 4.66 cdecdecdecdecd"]);
  // The arrows follow the table's order.
  await button(page, "Next run").click();
  await expect(selection(page)).toContainText("positions 2–12");
  expect((await exported(page, "CSV")).split("\r\n")).toEqual([
    "\ufefffirst,last,length,period,exponent,letters",
    "29,35,7,1,7,fffffff",
    "2,12,11,2,5.5,abababababa",
    "14,27,14,3,4.666666,cdecdecdecdecd",
    "",
  ]);
  await button(page, "Remove the filters").click();
  await expect(total(page)).toHaveText("4 runs");
});

test("a table of a huge text gives offsets from a stated origin, or ranks the whole text", async ({ page }) => {
  await generate(page, "fibonacci", 100);
  await expect(total(page)).toContainText("270,603,704,689,413,492,095");
  await goTo(page, "10^20 - 10^20+10^4");
  await expect(page.locator(".origin")).toBeVisible();
  await expect(button(page, "Offset")).toBeVisible();
  const origin = BigInt((await page.locator(".origin .num").textContent()).replaceAll(",", ""));
  const near = table(page)
    .getByRole("button")
    .filter({ hasText: /^\+[\d,]+$/ })
    .first();
  const start = (await near.getAttribute("aria-label")).split("–")[0].replaceAll(",", "");
  expect(origin + BigInt((await near.textContent()).replaceAll(",", ""))).toBe(BigInt(start));
  expect((await labels(page)).map(({ text }) => text)).toContain(`offsets from ${origin.toLocaleString("en")}`);

  await button(page, "Period").click();
  await expect(page.locator(".table-head")).toContainText(/^Top 40 of [\d,]+ /);
  await field(page, "Listed part").selectOption("in the text");
  await expect(page.locator(".table-head")).toContainText("Top 40 of 2.71 × 10²⁰");
  // The longest period is the Fibonacci number 98.
  await expect(
    table(page)
      .getByRole("button", { pressed: false, name: /period \d/ })
      .first(),
  ).toHaveAccessibleName(/^1–.* period 135,301,852,344,706,746,049$/);
});

/** Stems of 9 with a loop of 4, of 8 with a loop of 7, and of 7; and one of 8 that only IUPAC pairs. */
const HAIRPINS = [
  ">one first\nAA GGCTAGCGC AAAA GCGCTAGCC AA",
  ">=two\nC GATTCCGA CCCCCCC TCGGAATC C GGCTAGC AAA GCTAGCC C",
  ">three\nA GGCRSGCC AAAAA GGCSYGCC A",
]
  .map((record) => record.replace(/ (?=[A-Z])/g, ""))
  .join("\n");

test("which hairpins have a loop of 3 to 8 and arms of 8 or more, and where in a genome browser?", async ({ page }) => {
  await showPalindromes(page);
  await field(page, "Gap").fill("3");
  await field(page, "up to").fill("8");
  await page.getByRole("combobox", { name: "Pairing" }).selectOption("DNA complement");
  await button(page, "Filters").click();
  await field(page, "Min. arm").fill("8");
  // The settings stay when a file is opened.
  await open(page, "hairpins.fasta", HAIRPINS);
  await expect(total(page)).toHaveText("2 palindromes");
  await expectRows(page, ["#1 3–24 22 9 4 GGCTAGCGCAAAAGCG…", "#2 2–24 23 8 7 GATTCCGACCCCCCCT…"]);
  expect(await exported(page, "BED")).toBe("one\t2\t24\tpalindrome_arm_9_gap_4\n=two\t1\t24\tpalindrome_arm_8_gap_7\n");
  expect((await exported(page, "CSV")).split("\r\n")).toEqual([
    "\ufeffrecord,first,last,length,arm,gap,letters",
    "one,3,24,22,9,4,GGCTAGCGCAAAAGCGCTAGCC",
    '"""=two""",2,24,23,8,7,GATTCCGACCCCCCCTCGGAATC',
    "",
  ]);

  await page.getByRole("combobox", { name: "Pairing" }).selectOption("IUPAC DNA");
  await reopen(page, { pairing: "iupac" });
  await expect(total(page)).toHaveText("3 palindromes");
  await table(page)
    .getByRole("button", { name: /of =two/ })
    .click();
  await expect(selection(page)).toContainText("arm 8, gap 7");
});

test("the stepper explains each palindrome of a range with its own gap", async ({ page }) => {
  await type(page, "L = 'xab1'\nR = '23bayzz-'\nS = L R", 12);
  await showPalindromes(page);
  await field(page, "up to").fill("4");
  await expectRows(page, ["2–8 7 2 3 ab123ba", "10–11 2 1 0 zz"]);
  await page.getByRole("button", { name: "2–8 arm 2" }).click();
  await expect(selection(page).locator(".letters")).toHaveText("ab123ba");
  await button(page, "How was it found?").click();
  await button(page, "Next").click();
  await expect(page.locator(".stepper")).toContainText("A gap of 3 letters can touch the boundary in 4 ways");
  await button(page, "Next").click();
  await expect(page.locator(".stepper")).toContainText("outwards from the gap, the two sides agree for 2 letters");
});

test("own pairs say what mirrors what", async ({ page }) => {
  await type(page, 'S = "x([-])x"', 7);
  await showPalindromes(page);
  await page.getByRole("combobox", { name: "Pairing" }).selectOption("Own pairs");
  await field(page, "Pairs").fill("() []");
  await expectRows(page, ["2–6 5 2 1 ([-])"]);
  await field(page, "Pairs").fill("() (]");
  await field(page, "Pairs").blur();
  await expect(page.getByRole("alert")).toHaveText("( has two partners, ) and ]. It can have only one.");
  await expect(field(page, "Pairs")).toHaveValue("() (]");
});

test("a new visitor sees gaps 0 to 1, and a link that names one gap keeps its meaning", async ({ page }) => {
  await type(page, "S = abaxcc", 6);
  await showPalindromes(page);
  await expectRows(page, ["1–3 3 1 1 aba", "5–6 2 1 0 cc"]);
  const link = (options) => fragmentOf({ source: "S = abaxcc", options });
  await page.goto(`./${link({ resultTab: "palindromes", gap: "0" })}`);
  await expectRows(page, ["5–6 2 1 0 cc"]);
  await page.goto(`./${link({ resultTab: "palindromes", gap: "1" })}`);
  await expectRows(page, ["1–3 3 1 1 aba"]);
});
