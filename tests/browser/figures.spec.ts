import {
  button,
  drawn,
  expect,
  goTo,
  labels,
  letters,
  open,
  scene,
  selection,
  setFilter,
  test,
  total,
  type,
} from "./page.ts";
import { downloaded, notice, showExample } from "./sharing.ts";

const exported = (page, format) => downloaded(button(page, format));

test("figures show the view with its highlight, and terminals stay text", async ({ page }) => {
  await type(page, String.raw`S = "<&\\%=<&\\%= 中"`, 12);
  await page.getByRole("button", { name: /^1–10/ }).click();
  await expect(selection(page)).toContainText("Run at");
  await expect.poll(() => letters(page)).toBe("<&\\%=<&\\%=␣中");
  await expect.poll(async () => [...(await drawn(page, "runs")), ...(await drawn(page, "squares"))]).toHaveLength(2);
  await expect.poll(async () => (await labels(page)).map(({ text }) => text).join()).toContain("centred in view");
  await button(page, "Export").click();
  await page.getByLabel("Shape of a slide").uncheck();
  const [svg, tikz, { shapes }] = [await exported(page, "SVG"), await exported(page, "TikZ"), await scene(page)];

  const parsed = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml").querySelector("g[clip-path]");
    return [...drawing.children].map((it) => it.textContent);
  }, svg.text);
  expect(parsed).toEqual(shapes.map(({ text }) => text ?? ""));
  expect(svg.text).toContain('fill="#ffc61a"');

  expect(tikz.text).toMatch(/^[ -~\n]*$/);
  expect(tikz.text.match(/^\\(path|node)/gm)).toHaveLength(shapes.length);
  expect(tikz.text).toContain("fill=slp-lit");
  for (const code of [60, 38, 92, 37]) expect(tikz.text).toContain(`{\\char${code}}`);
});

test("a PNG is sharp, on white and in the shape of a slide, whatever the theme", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => drawn(page, "runs")).not.toEqual([]);
  await button(page, "Export").click();
  const { bytes } = await exported(page, "PNG");
  expect(bytes.readUInt32BE(16)).toBe(3840);
  expect(bytes.readUInt32BE(20)).toBe(2160);
  const found = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return { isWhite: pixels[0] === 0xffffffff, hasRuns: pixels.includes(0xffb0660b) };
  }, bytes.toString("base64"));
  expect(found).toEqual({ isWhite: true, hasRuns: true });
});

test("the rule graph is exported without the blank space around it", async ({ page }) => {
  await page.getByRole("tab", { name: "Rule graph" }).click();
  const graph = page.locator(".centre canvas").first();
  await expect.poll(() => graph.evaluate(({ scene }) => scene?.regions.length)).toBeGreaterThanOrEqual(8);
  await button(page, "Export").click();
  await page.getByLabel("Shape of a slide").uncheck();
  const { text } = await exported(page, "SVG");
  for (let rule = 1; rule <= 8; rule++) expect(text).toContain(`>X${rule}</text>`);
  expect(Number(/<svg [^>]*width="(\d+)"/.exec(text)[1])).toBeLessThan(0.7 * (await graph.boundingBox()).width);
});

test("an Algorithms view is exported with its table, as a slide, under a name that says what it is", async ({
  page,
}) => {
  await showExample(page, "Fibonacci word 8");
  await page.getByRole("tab", { name: "Algorithms" }).click();
  await button(page, "S-table").click();
  const table = page.getByRole("table", { name: "S-table" });
  await expect(table.getByRole("button", { pressed: true })).toBeVisible();
  await button(page, "Export").click();
  const { name, text } = await exported(page, "SVG");
  expect(name).toBe("fibonacci-word-8-s-table.svg");
  for (const heading of await table.locator("th").allTextContents()) expect(text).toContain(`>${heading}</text>`);
  const [, width, height] = /<svg [^>]*width="(\d+)" height="(\d+)"/.exec(text);
  expect(width * 9).toBe(height * 16);
});

test("a figure of the tree is named after the tree, when that has taken a closed tab's place", async ({ page }) => {
  await button(page, "From text").click();
  await showExample(page, "Fibonacci word 8");
  await button(page, "Export").click();
  expect((await exported(page, "SVG")).name).toBe("fibonacci-word-8-tree.svg");
});

test("Export saves no hidden picture, and names no positions that a figure does not show", async ({ page }) => {
  await showExample(page, "Fibonacci word 8");
  await button(page, "Zoom in").click();
  await page.getByRole("tab", { name: "Rule graph" }).click();
  await expect(page.getByText("All 8 rules")).toBeVisible();
  await button(page, "Export").click();
  expect((await exported(page, "SVG")).name).toBe("fibonacci-word-8-graph.svg");
  await page.keyboard.press("Escape");

  await button(page, "From text").click();
  await page.getByLabel("Text to compress").fill("");
  await button(page, "Export").click();
  await expect(page.getByText("nothing drawn to save")).toBeVisible();
  await expect(button(page, "SVG")).toHaveCount(0);
});

test("an exponent is rounded down in the selection as in the tables", async ({ page }) => {
  await type(page, "S = (abcdefgh)^2 abc x (y z)^1000 y", 2021);
  await page.getByRole("button", { name: /^1–19/ }).click();
  await expect(page.getByRole("cell", { name: "2.37", exact: true })).toBeVisible();
  await expect(selection(page).locator(".power sup")).toHaveText("≈2.37");
  await page.getByRole("button", { name: /^21–2,021/ }).click();
  await expect(selection(page).locator(".power sup")).toHaveText("1,000.5");
});

test("tables hold exact positions, and no cell is a formula", async ({ page }) => {
  const far = 2n ** 70n;
  await type(page, `S = a^${far} "=1;=1;" b`, far + 7n);
  await expect(total(page)).toHaveText("2 runs");
  await button(page, "Export").click();
  expect((await exported(page, "CSV")).text.split("\r\n")).toEqual([
    "\ufefffirst,last,length,period,exponent,letters",
    `1,${far},${far},1,${far},${"a".repeat(64)}`,
    `${far + 1n},${far + 6n},6,3,2,"""=1\\u003b=1\\u003b"""`,
    "",
  ]);
  await page.getByLabel("Earlier CSV layout").check();
  expect((await exported(page, "CSV")).text.split("\r\n")).toEqual([
    "\ufefffirst,last,length,period,letters",
    `1,${far},${far},1,"""${"a".repeat(64)}"""`,
    `${far + 1n},${far + 6n},6,3,"""=1\\u003b=1\\u003b"""`,
    "",
  ]);
  await button(page, "Settings").click();
  await page.getByLabel("Count positions from 0").check();
  await page.keyboard.press("Escape");
  await goTo(page, String(far + 3n));
  await setFilter(page, "Min. length", "7");
  await button(page, "Export").click();
  await page.getByLabel("Whole text", { exact: true }).check();
  expect(JSON.parse((await exported(page, "JSON")).text)).toMatchObject({
    minLength: "7",
    range: { start: "0", end: String(far + 7n) },
    total: "1",
    complete: true,
    results: [{ start: "0", end: String(far), period: "1" }],
  });
});

test("a table gives positions within records", async ({ page }) => {
  await open(page, "two.fasta", ">one\nACGT\n>=two\nGTTC\n");
  await expect(total(page)).toHaveText("1 run");
  await button(page, "Export").click();
  expect((await exported(page, "CSV")).text).toContain('\r\n"""=two""",2,3,2,1,2,TT\r\n');
  await page.getByLabel("Earlier CSV layout").check();
  expect((await exported(page, "CSV")).text).toContain('\r\n2,3,"""=two""","""=two""",2,1,"""TT"""\r\n');
});

test("a table that is cut at the limit says so", async ({ page }) => {
  await type(page, "S = (aab)^100000", 300_000);
  await expect(total(page)).toHaveText("100,001 runs");
  await button(page, "Export").click();
  expect((await exported(page, "CSV")).name).toBe("runs-first-100000.csv");
  await expect(notice(page)).toContainText("the first 100000 of 100001 runs");
});

test("a figure does not ask its reader to zoom", async ({ page }) => {
  await type(page, "S = a^5000", 5000);
  await expect
    .poll(async () => (await labels(page)).map(({ text }) => text))
    .toContain("5,000 letters: zoom in to read them");
  await button(page, "Export").click();
  expect((await exported(page, "SVG")).text).toContain(">5,000 letters</text>");
  expect((await exported(page, "TikZ")).text).not.toContain("zoom");
});

test("a boundary's line leaves a gap for the ruler's number", async ({ page }) => {
  await type(page, "L = x a^499\nR = a^499 y\nS = L R", 1000);
  await page.getByRole("button", { name: /^2–999/ }).click();
  const pieces = async () => (await scene(page)).shapes.filter(({ dashed, weight }) => dashed && weight === 1.4);
  await expect.poll(pieces).not.toEqual([]);
  const { x, y, size } = (await labels(page)).find(({ text }) => text === "500");
  const lines = (await pieces()).map(({ points }) => points);
  expect(Math.abs(lines[0][0] - x)).toBeLessThan(size / 2);
  const sides = lines.map(([, top, , bottom]) =>
    bottom < y - size / 2 ? "above" : top > y + size / 2 ? "below" : "across",
  );
  expect([...new Set(sides)]).toEqual(["above", "below"]);
});

test("a rule that is not written as a pair has its boundary and its measures only in normal form", async ({ page }) => {
  const lines = async () => (await scene(page)).shapes.filter(({ dashed, weight }) => dashed && weight === 1.4);
  await expect(page.locator(".measures")).toContainText(/^rules/);
  await type(page, "S = mississippi", 11);
  await expect(page.locator(".measures")).toContainText(/^In normal form/);
  await page.getByRole("button", { name: /^2–8/ }).click();
  await page.getByLabel("Normal form", { exact: true }).check();
  await expect.poll(lines).not.toEqual([]);
  await page.getByLabel("Normal form", { exact: true }).uncheck();
  await expect.poll(lines).toEqual([]);
});
