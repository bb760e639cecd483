// Large files and large grammars: streamed in, held as numbers, saved and opened again.
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { collection } from "../../benches/collection.mjs";
import { randomText } from "../../benches/grammars.mjs";
import { Slp } from "../../js/node.js";
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectLength,
  goTo,
  letters,
  open,
  selection,
  test,
  total,
  type,
} from "./page.ts";

/** Long enough to be streamed, and varied enough to be held as numbers. */
const FASTA = Buffer.concat([...collection(1_200_000, 250_000)]);
const expected = Slp.fromFiles([{ name: "genomes.fa", bytes: FASTA }]);
const RUNS = expected.countRuns().toLocaleString("en");

const rules = (page) => page.getByRole("listbox", { name: "Rules" });
const report = (page) => page.locator(".opened");

async function openGenomes(page) {
  await open(page, "genomes.fa", FASTA);
  await expect(total(page)).toContainText(RUNS);
}

async function expectLastRecord(page) {
  const { name, start } = expected.records.at(-1);
  await goTo(page, `${name}:1001-1020`);
  await expect.poll(() => letters(page)).toContain(expected.extract({ start: start + 1000n, end: start + 1020n }));
}

test("a large grammar prints only the rules in view, and they follow the selection", async ({ page }) => {
  await openGenomes(page);
  const lines = String(expected).trimEnd().split("\n").slice(expected.records.length);
  const options = rules(page).getByRole("option");
  await expect(options.first()).toHaveText(lines[0]);
  expect(await options.count()).toBeLessThan(60);
  await rules(page).evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(options.last()).toHaveText(lines.at(-1));
  await options.last().click();
  await expect(selection(page)).toContainText(`X${expected.size}`);
  await rules(page).press("Home");
  await expect(rules(page).getByRole("option", { selected: true })).toHaveText(lines[0]);
  await expectAccessible(page);

  await button(page, "Make it text").click();
  await expect(editor(page)).toContainText("#> genome-1");
  await expect(total(page)).toContainText(RUNS);
});

test("a large grammar is saved and opened again with its records, and Back returns to it", async ({ page }) => {
  await openGenomes(page);
  await expectLastRecord(page);
  await button(page, "Share").click();
  await expect(page.getByText("too long for a link")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download the grammar").click()]);
  expect(download.suggestedFilename()).toBe("grammar.slpb");
  const saved = readFileSync(await download.path());
  await page.keyboard.press("Escape");

  await open(page, "cut.slpb", saved.subarray(0, -100));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(total(page)).toContainText(RUNS);

  await open(page, "small.slp", "S = abab");
  await expectLength(page, 4);
  await page.goBack();
  await expect(total(page)).toContainText(RUNS);

  await page.goto("./");
  await open(page, "grammar.slpb", saved);
  await expect(total(page)).toContainText(RUNS);
  await expectLastRecord(page);
});

test("a huge file shows its progress, and a cancel or a failure leaves the last grammar", async ({ page }, info) => {
  await type(page, "S = abcabc", 6);
  // A file of zeros takes no room on the disk. This one is past 2^32 bytes.
  const huge = info.outputPath("zeros.bin");
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(huge, "");
  truncateSync(huge, 5e9);
  await page.locator("input[type=file]").setInputFiles(huge);
  await expect(report(page)).toContainText(/of 5,000 MB/);
  await expect
    .poll(() =>
      report(page)
        .getByRole("progressbar")
        .evaluate((bar) => bar.value),
    )
    .toBeGreaterThan(0);
  await report(page).getByRole("button", { name: "Cancel" }).click();
  await expect(report(page)).toBeHidden();

  await open(page, "late.fa", Buffer.concat([FASTA, Buffer.from("AC?GT\n")]));
  await expect(page.getByRole("alert")).toContainText("in a sequence");
  await expect(editor(page)).toHaveText("S = abcabc");
  await expectLength(page, 6);
});

test("a long grammar text keeps its names, and only one worker reads it", async ({ page }) => {
  const source = `Start = '${randomText(120_000, "ab")}' Tail\nTail = ccc`;
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.texts = 0;
    Worker.prototype.postMessage = function (request) {
      if (request.program?.source.length > 100_000) window.texts++;
      postMessage.call(this, request);
    };
  });
  await open(page, "long.slp", source);
  await expect(total(page)).toContainText(Slp.parse(source).countRuns().toLocaleString("en"));
  await expect(editor(page)).toContainText("Start = ");
  expect(await page.evaluate(() => window.texts)).toBe(1);
});
