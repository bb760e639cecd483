import { Slp } from "slp-playground";
import { examples } from "../../www/features/sources/examples.ts";
import {
  button,
  drawn,
  editor,
  expect,
  expectLength,
  generate,
  goTo,
  labels,
  letters,
  middleOf,
  open,
  picture,
  readout,
  scene,
  selection,
  setFilter,
  test,
  total,
  type,
} from "./page.ts";
import { showExample } from "./sharing.ts";

const GRAMMAR = "A = a\nB = b\nP = A B\nQ = P A\nR = P Q\nS = c R R d";

test("a typed grammar shows its tree, its text and the right results", async ({ page }) => {
  await type(page, GRAMMAR, 12);
  await expect.poll(() => letters(page)).toBe("cababaababad");
  await expect.poll(() => drawn(page, "runs")).toEqual(["1-11/5", "1-6/2", "3-9/3", "5-7/1", "6-11/2"]);
  await expect
    .poll(() => drawn(page, "squares"))
    .toEqual(["1-11/5", "1-5/2", "2-6/2", "3-9/3", "5-7/1", "6-10/2", "7-11/2"]);
  await expect
    .poll(() => drawn(page, "palindromes"))
    .toEqual(["1-11/5", "1-4/1", "1-6/2", "3-6/1", "6-11/2", "6-9/1", "8-11/1"]);
  const names = async (pattern) =>
    (await labels(page))
      .map(({ text }) => text)
      .filter((it) => pattern.test(it))
      .sort()
      .join("");
  expect(await names(/^[A-Z]$/)).toBe("AAAAAABBBBPPPPQQRRS");

  // A mark lies under its letters, and is really painted.
  const { position } = await middleOf(page, { kind: "squares", start: 5n, end: 7n });
  const { width } = (await scene(page)).textBox;
  expect(position.x).toBeCloseTo((6 / 12) * width);
  const pixel = (canvas, { x, y }) => [...canvas.getContext("2d").getImageData(x - 10, y, 1, 1).data];
  const [red, , blue] = await picture(page).evaluate(pixel, position);
  expect(red - blue).toBeGreaterThan(80);

  await page.getByLabel("Normal form").check();
  await expect.poll(() => names(/^S\.\d$/)).toBe("S.1S.2");
});

test("a selected run is explained, and lit in the editor, the tree and the list", async ({ page }) => {
  await type(page, "A = a\nB = b\nP = A B\nL = c P\nR = P d\nM = L R\nS = M M", 12);
  await picture(page).click(await middleOf(page, { kind: "runs", start: 7n, end: 11n }));
  await expect(selection(page)).toContainText("Run at positions 8–11, period 2: (ab)^2");
  await expect(selection(page)).toContainText("Owned by M, which occurs 2 times");
  await expect(page.locator(".line-selected")).toHaveText("M = L R");
  await expect(page.getByRole("button", { pressed: true })).toContainText("8–11");
  const { position } = await middleOf(page, { type: "node", start: 6n, end: 12n });
  const ring = async () => (await scene(page)).shapes.find((it) => it.shape === "rect" && it.stroke === "runs");
  await expect.poll(ring).toBeDefined();
  const { x, y, width, height } = await ring();
  expect([x + width / 2, y + height / 2]).toEqual([expect.closeTo(position.x), expect.closeTo(position.y)]);

  await button(page, "Settings").click();
  await page.getByLabel("Count positions from 0").check();
  await page.keyboard.press("Escape");
  await expect(selection(page)).toContainText("positions [7, 11)");

  await page.getByRole("button", { name: "12 letters, period 6" }).click();
  await expect(selection(page)).toContainText("reaches both ends of the text, so no rule owns it");
});

test("pointing at a rule in one pane lights it in the other", async ({ page }) => {
  await type(page, GRAMMAR, 12);
  await editor(page).getByText("Q = P A").hover();
  await expect(readout(page)).toContainText("Rule Q at positions 4–6, length 3: aba");
  await editor(page).getByText("P = A B").click();
  await expect(selection(page)).toContainText("P has height 2 and occurs 4 times");
  await picture(page).hover(await middleOf(page, { type: "node", start: 6n, end: 11n }));
  await expect(page.locator(".line-hovered")).toHaveText("R = P Q");
});

test("Fibonacci 100 shows its exact count, and its letters past position 10^20", async ({ page, context }) => {
  const F = [0n, 1n];
  while (F.length <= 100) F.push(F.at(-1) + F.at(-2));
  // Word k is word k - 1 and then word k - 2; word 1 is b and word 2 is a.
  const letter = (at, k = 100) =>
    k <= 2 ? "ba"[k - 1] : at < F[k - 1] ? letter(at, k - 1) : letter(at - F[k - 1], k - 2);
  const runs = 2n * F[98] - 3n;

  await generate(page, "Fibonacci word", 100);
  await expect(total(page)).toContainText(runs.toLocaleString("en"));
  await expect
    .poll(async () => (await labels(page)).map(({ text }) => text).join("\n"))
    .toMatch(/2\.71 × 10²⁰ in view; bars: all ≥ /);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await total(page).locator(".num").click();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String(runs));
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("not allowed"))));
  await total(page).getByTitle("Copy the exact number").click();
  await expect(total(page)).toContainText("not copied");

  await goTo(page, "10^20+1000-10^20+1001");
  await expect(readout(page)).toContainText("100,000,000,000,000,000,985 to 100,000,000,000,000,001,016");
  const expected = Array.from({ length: 32 }, (_, at) => letter(10n ** 20n + 984n + BigInt(at))).join("");
  await expect.poll(() => letters(page)).toBe(expected);
  await expect(page.getByRole("navigation")).toContainText("X100");

  // With too many to draw, each lane shades the rest.
  await page.getByRole("application").press("Shift+ArrowDown");
  const shaded = async () => [...new Set((await scene(page)).shadings.map(({ kind }) => kind))];
  await expect.poll(shaded).toEqual(["runs", "squares", "palindromes"]);
});

test("a typo shows its line and keeps the last picture, dimmed", async ({ page }) => {
  await type(page, "X1 = a\nX2 = X1 X1\nX3 = X2 X1", 3);
  await page.keyboard.type("7");
  await expect(page.getByRole("alert")).toContainText(/^Line 3: .*X17/);
  await expect(page.locator(".cm-lintRange-error")).toContainText("7");
  await expect(picture(page)).toHaveCSS("opacity", "0.45");
  expect(await letters(page)).toBe("aaa");
  await page.keyboard.press("Backspace");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(picture(page)).toHaveCSS("opacity", "1");

  await type(page, "S = a b\nUnused = c", 2);
  await expect(page.locator(".warning")).toContainText("Line 2");
});

test("the controls change what is found, and verdicts lead to a witness", async ({ page }) => {
  await type(page, 'S = "xaaaay"', 6);
  await page.getByRole("tab", { name: "Squares" }).click();
  await expect(total(page)).toHaveText("3 squares");
  await page.getByLabel("Primitive only").uncheck();
  await expect(total(page)).toHaveText("4 squares");
  await setFilter(page, "Min. length", "3");
  await expect(total(page)).toHaveText("1 square");
  await button(page, "see a cube").click();
  await expect(selection(page)).toContainText("positions 2–5, period 1: (a)^4");

  await button(page, "Settings").click();
  await page.getByLabel("Engine").selectOption("ap-table");
  await generate(page, "Square-free word", 6);
  await page.getByRole("tab", { name: "Squares" }).click();
  await expect(page.locator(".summary dl")).toHaveText("Square-freeyesCube-freeyes");
  await generate(page, "Random SLP", 5000);
  await expect(page.getByRole("alert")).toContainText("recompression");
});

test("a FASTA file opens, and its hairpin is read at positions within its record", async ({ page }) => {
  await open(page, "two.fa", ">first one\nAAAAAAAA\n>second\nccGGATCaaaaGATCCcc\n");
  await expect(page.locator(".notice")).toContainText("FASTA");
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await page.getByLabel("Gap").fill("4");
  await page.getByRole("combobox", { name: "Pairing" }).selectOption("DNA complement");
  await page.getByRole("button", { name: "14 letters, arm 5" }).click();
  await expect(selection(page)).toContainText("positions 3–16 of second, arm 5, gap 4");
  await expect(selection(page).locator(".letters")).toHaveText("GGATCAAAAGATCC");
  await expect(selection(page).locator(".pair")).toHaveText(["GC", "GC", "AT", "TA", "CG"]);
  await goTo(page, "second:3-7");
  await expect(selection(page).locator(".letters")).toHaveText("GGATC");
});

test("a dropped text keeps each odd symbol in a cell of its own", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["<b> אב\n漢😀\u202e"], "odd.txt"));
    return transfer;
  });
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expectLength(page, 10);
  await expect.poll(() => letters(page)).toBe("<b>␣אב↵漢😀202E");
  await goTo(page, "1-10");
  await expect(selection(page).locator(".cell")).toHaveText([..."<b>␣אב↵漢😀", "202E"]);
});

test("every generator and example is shown, and undo brings back the user's own", async ({ page }) => {
  const expectNew = async (act) => {
    const before = await editor(page).textContent();
    await act();
    await expect(editor(page)).not.toHaveText(before);
    await expect(total(page)).toBeVisible();
  };
  await button(page, "Generate").click();
  await expect(page.getByLabel("Family").locator("option")).toHaveCount(9);
  for (let index = 8; index >= 0; index--) await expectNew(() => page.getByLabel("Family").selectOption({ index }));
  await button(page, "Show it").click();
  await expect(page.locator(".menu:popover-open")).toHaveCount(0);
  // The small ones have tests of their own, with the picture.
  const large = examples.filter(({ source }) => Slp.parse(source).length > 32n);
  for (const { title } of large) await expectNew(() => showExample(page, title));

  await type(page, "Mine = z^977", 977);
  await expectNew(() => showExample(page, large[0].title));
  await expect(page.locator(".menu:popover-open")).toHaveCount(0);
  await expect(page.locator(".messages")).toBeEmpty();
  await editor(page).press("ControlOrMeta+z");
  await expect(editor(page)).toHaveText("Mine = z^977");
});
