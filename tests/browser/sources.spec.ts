// Files, saving and the compressors.
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectAccessibleInBothThemes,
  expectLength,
  letters,
  open,
  test,
  total,
  type,
} from "./page.ts";

const report = (page) => page.locator(".opened");
const item = (page, title) => page.locator(".menu-item", { has: page.getByText(title, { exact: true }) });
const measure = (page, title) => page.getByTitle(title).locator(".num");
const expectText = (page, text) => expect.poll(() => letters(page)).toBe(text);

function pick(page, files) {
  const named = Object.entries(files).map(([name, buffer]) => ({ name, mimeType: "", buffer }));
  return page.locator("input[type=file]").setInputFiles(named);
}

function paste(locator, { text, file }) {
  return locator.evaluate(
    (target, { text, file }) => {
      const clipboardData = new DataTransfer();
      if (text) clipboardData.setData("text/plain", text);
      if (file) clipboardData.items.add(new File([file.text], file.name));
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    { text, file },
  );
}

async function save(page, title, count = 1) {
  const downloads = [];
  page.on("download", (it) => downloads.push(it));
  await button(page, "File").click();
  await item(page, title).click();
  if (count === 2) {
    await expect(item(page, "Now save grammar.C")).toBeFocused();
    await expect.poll(() => downloads.length).toBe(1);
    await page.keyboard.press("Enter");
  }
  await expect.poll(() => downloads.length).toBe(count);
  const entries = downloads.map(async (it) => [it.suggestedFilename(), readFileSync(await it.path())]);
  return Object.fromEntries(await Promise.all(entries));
}

const integers = (...values) => Buffer.from(new Uint32Array(values).buffer);

test("the format and the encoding are named, and both can be overruled", async ({ page }) => {
  await open(page, "genes.txt", Buffer.from("\ufeff>x\r\nacgt\r\n", "utf16le"));
  await expect(report(page)).toContainText("Opened genes.txt as FASTA, UTF-16LE.");
  await expectText(page, "ACGT");
  await button(page, "Read it differently").click();
  await page.getByLabel("Format").selectOption("plain text");
  await expectText(page, ">x␍↵acgt␍↵");

  await open(page, "word.txt", "été");
  await expectText(page, "été");
  await button(page, "Read it differently").click();
  await page.getByLabel("Encoding").selectOption("Windows-1252");
  await expectText(page, "Ã©tÃ©");
  await page.getByLabel("Format").selectOption("SOLCA");
  await expect(page.getByRole("alert")).toContainText("Could not open word.txt");
  await expectText(page, "Ã©tÃ©");
  await type(page, "S = mine", 4);
  await expect(report(page)).toHaveCount(0);
});

test("a report lists its warnings, and a refused file can be read as bytes", async ({ page }) => {
  await open(page, "reads.gz", gzipSync("Two reads\n@p\nAC\n+\nII\n@q\nG\n+\nI\n"));
  await expect(report(page)).toContainText("Opened reads.gz as FASTQ, UTF-8. It has 2 records.");
  await expect(report(page).getByRole("listitem")).toHaveText(["Line 1, above the first header, is skipped."]);
  await expectAccessible(page);

  await open(page, "packed", Buffer.from("BZh91AY&SY"));
  await expect(page.getByRole("alert")).toContainText("seems to be a bzip2 file");
  await button(page, "Read it as bytes").click();
  await expectText(page, "BZh91AY&SY");

  await open(page, "word.txt", Buffer.from([0xec, 0xe8, 0xf0]));
  await button(page, "Read it differently").click();
  await page.getByLabel("Encoding").selectOption("Windows-1251");
  await expectText(page, "мир");
});

test("a tool's output in the editor gives its text, with warnings", async ({ page }) => {
  await type(page, "0 → 1 w 1\n1 → u v      uv", 5);
  await expectText(page, "uvwuv");
  await expect(page.locator(".messages")).toContainText("expansions beside the rules are skipped");
});

test("a RePair pair opens from two files, and half of one or a cut one is refused", async ({ page }) => {
  const pair = {
    "w.R": Buffer.concat([integers(2), Buffer.from("ab"), integers(0, 1, 2, 0)]),
    "w.C": integers(3, 2, 3),
  };
  await pick(page, pair);
  await expect(report(page)).toContainText("Opened w.R and w.C as RePair (characters).");
  await expectText(page, "abaababa");
  await pick(page, { "w.R": pair["w.R"] });
  await expect(page.getByRole("alert")).toContainText("w.C");
  await pick(page, { ...pair, "w.R": pair["w.R"].subarray(0, -3) });
  await expect(page.getByRole("alert")).toContainText("Could not open w.R and w.C");
  await pick(page, { ...pair, "x.txt": Buffer.from("x") });
  await expect(page.getByRole("alert")).toContainText("Could not open 3 files");
  await expectText(page, "abaababa");
});

test("a grammar with a typo opens in the editor with its error, and can be saved as it is", async ({ page }) => {
  const source = "X1 = a\nX2 = X1 X9\n";
  await open(page, "typo.txt", source);
  await expect(page.getByRole("alert")).toContainText("Line 2: X9 is not defined");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("X9");
  expect(String((await save(page, "Save the grammar"))["grammar.slp"])).toBe(source);
  await button(page, "File").click();
  await expect(item(page, "Save the text")).toBeDisabled();
});

test("files and texts can be pasted", async ({ page }) => {
  await paste(editor(page), { file: { name: "s.txt", text: "0 -> 1 c 1 \n1 -> a b \n" } });
  await expect(report(page)).toContainText("as Sequitur");
  await expectText(page, "abcab");
  await paste(page.locator("body"), { text: "no rules here" });
  await expectText(page, "no␣rules␣here");

  await editor(page).press("ControlOrMeta+a");
  await paste(editor(page), { text: ">one\r\ngatc\r\n" });
  await page.getByRole("button", { name: "Read it as a text" }).click();
  await expectText(page, "GATC");
});

test("what is saved opens again", async ({ page }) => {
  await type(page, "A = 'né'\nS = A^3 x", 7);
  expect(String((await save(page, "Save the text"))["text.txt"])).toBe("nénénéx");
  expect((await save(page, "Save the text as bytes"))["text.bin"].toString("latin1")).toBe("nénénéx");
  for (const title of ["Save as a RePair pair", "Save as a RePair pair of integers"]) {
    const pair = await save(page, title, 2);
    await type(page, "S = z", 1);
    await pick(page, pair);
    await expectText(page, "nénénéx");
  }
  await open(page, "two.fa", ">p\nac\n>q\ngt\n");
  await expectLength(page, 5);
  expect(String((await save(page, "Save the text as FASTA"))["text.fasta"])).toBe(">p\nAC\n>q\nGT\n");
});

test("limits are refused with their cause", async ({ page }, { outputDir }) => {
  await type(page, "S = '語'^17000001", 17_000_001);
  await button(page, "File").click();
  await expect(item(page, "Save the text")).toBeDisabled();
  await expect(item(page, "Save the text")).toContainText("17,000,001 letters are past the limit of 17,000,000");
  await item(page, "Save as a RePair pair").click();
  await expect(page.getByRole("alert")).toContainText("does not fit in a byte");
  await page.keyboard.press("Escape");

  // A file of zeros takes no room on the disk. One alone would be streamed, but a pair is held whole.
  const pair = [`${outputDir}/huge.R`, `${outputDir}/huge.C`];
  mkdirSync(outputDir, { recursive: true });
  for (const path of pair) writeFileSync(path, "");
  truncateSync(pair[0], 2 ** 28 + 1);
  await page.locator("input[type=file]").setInputFiles(pair);
  await expect(page.getByRole("alert")).toContainText("268,435,457 bytes are past the limit of 268,435,456");
  await expectLength(page, 17_000_001);
});

async function fromText(page, text) {
  await button(page, "From text").click();
  await page.getByLabel("Text to compress").fill(text);
  await button(page, "Compare all").click();
}

test("each compressor gives the grammar that its row describes", async ({ page }) => {
  for (const [title, size] of Object.entries({ RePair: "7", Sequitur: "7", LZ78: "13", LZ77: "7", Balanced: "11" })) {
    await type(page, "S = z", 1);
    await fromText(page, "abcabcabcabc");
    const cells = page.getByRole("row", { name: title }).getByRole("cell");
    await expect(cells).toHaveText([size, /^\d+$/, /\d m?s$/, "Use"]);
    const height = await cells.nth(1).textContent();
    await button(page, `Use ${title}`).click();
    await expectText(page, "abcabcabcabc");
    await expect(measure(page, "Rules in Chomsky")).toHaveText(size);
    await expect(measure(page, "Height of the")).toHaveText(height);
  }
});

test("a slow compressor shows progress and can be cancelled, and a long text stays out of the field", async ({
  page,
}) => {
  await fromText(page, "ab");
  await expect(page.getByRole("row", { name: "Balanced" }).getByRole("cell")).toHaveCount(4);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      if (self.name === "tasks") self.onmessage = () => {};
    });
  }
  await paste(page.getByLabel("Text to compress"), { text: "abc".repeat(20_000) });
  await expect(page.getByText("60,002 letters")).toBeVisible();
  await expect(page.getByLabel("Text to compress")).toHaveCount(0);
  const row = page.getByRole("row", { name: "RePair" });
  await expect(row.getByRole("progressbar")).toBeVisible();
  await row.getByRole("button", { name: "Cancel" }).click();
  await button(page, "Run RePair").click();
  await expect(row.getByRole("cell")).toHaveCount(4);
});

test("rebalancing lowers the tree and keeps the text", async ({ page }) => {
  const rules = Array.from({ length: 15 }, (_, at) => `X${at + 2} = X${at + 1} b`);
  await type(page, `X1 = a\n${rules.join("\n")}`, 16);
  await button(page, "Rebalance").click();
  await expect(page.locator(".notice")).toContainText("the height went from 16 to");
  await expect(measure(page, "Height of the")).toHaveText(/^[5-7]$/);
  await expectText(page, `a${"b".repeat(15)}`);
  await type(page, "Mine = a b", 2);
  await button(page, "Rebalance").click();
  await expect(page.locator(".notice")).toContainText("stays as it is");
  await expect(editor(page)).toHaveText("Mine = a b");
});

test("a thousand grammars in a row do not grow the engine's memory", async ({ page }) => {
  // Each worker notes what the page asks about one grammar, and is then asked the same about the others.
  const workers = page.workers();
  for (const worker of workers) {
    await worker.evaluate(() => {
      self.asked = [];
      self.addEventListener("message", ({ data }) => self.asked.push(data));
    });
  }
  await type(page, "A = a b a\nS = A A b A b b A", 15);
  await expect(total(page)).toHaveText("6 runs");
  const asked = (worker) => worker.evaluate(() => self.asked.length);
  for (const worker of workers) await expect.poll(() => asked(worker)).toBeGreaterThan(1);
  expect(workers.length).toBeGreaterThanOrEqual(3);

  for (const worker of workers) {
    const bytes = await worker.evaluate(async () => {
      const [requests, bytes] = [self.asked.slice(self.asked.findLastIndex((it) => it.program)), []];
      let last = {};
      self.postMessage = (reply) => (last = reply);
      for (let at = 0; at < 1000; at++) {
        const source = `A = a b^${(at % 37) + 1} a\nS = A A b A^${Math.floor(at / 37) + 2} b b A`;
        for (const request of requests) {
          await self.onmessage({ data: { ...request, program: request.program && { ...request.program, source } } });
          if (!("value" in last.outcome)) throw new Error(last.outcome.message);
        }
        bytes.push(last.bytes);
      }
      return bytes;
    });
    expect(bytes[199]).toBeGreaterThan(0);
    expect(bytes[999] - bytes[199]).toBeLessThanOrEqual(2 ** 17);
  }
});

test("edits to a source with CR LF line ends, or a long one, change just what was typed", async ({ page }) => {
  for (const start of ["A = a\r\nB = b\r\n", `${"#\n".repeat(500_000)}A = a\nB = b\n`]) {
    await open(page, "g.slp", `${start}S = A B`);
    await expectText(page, "ab");
    if (start.length > 100) await button(page, "Edit all of it").click();
    await editor(page).press("ControlOrMeta+End");
    await page.keyboard.type(" B");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("End");
    await page.keyboard.type("c");
    await expectText(page, "abcbc");
  }
});

test("files and compressors are accessible on a phone in both themes", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "half.R", integers(2, 0, 1));
  await expect(page.getByLabel("Encoding")).toBeVisible();
  await fromText(page, "to be or not to be");
  await expect(button(page, "Use RePair")).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await button(page, "LZ77").click();
  await page.getByLabel("Steps done").press("End");
  await button(page, "File").click();
  await expect(item(page, "Save the text")).toBeVisible();
  await expectAccessibleInBothThemes(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
