// Small examples are drawn whole, on the stage as the page really sizes it.
import { Slp } from "slp-playground";
import { Explorer, laneList } from "../../pkg/slp_playground.js";
import { examples } from "../../www/features/sources/examples.ts";
import { KINDS, kindOf } from "../../www/kinds/index.ts";
import { FRESH_OPTIONS, KIND_DEFAULTS, laneFor } from "../../www/kinds/options.ts";
import { button, drawn, expect, labels, letters, picture, scene, setFilter, test, type } from "./page.ts";
import { showExample } from "./sharing.ts";

/** What the engine says of each example of at most 32 letters. */
const SMALL = examples.flatMap(({ title, source, options }) => {
  const slp = Slp.parse(source);
  if (slp.length > 32n) return [];
  const nodes = new Explorer(slp).tree({ depth: 99 }).nodes.filter(({ part }) => part.rule !== null);
  const results = KINDS.map((kind) => {
    const marks = laneList(slp, laneFor(kind, { ...KIND_DEFAULTS, ...FRESH_OPTIONS, ...options }), { limit: 1000 });
    return [kind, marks.map(({ start, end, unit }) => `${start}-${end}/${unit}`).sort()];
  });
  const names = nodes.map(({ part }) => part.name).sort();
  return { title, text: slp.extract().replaceAll(" ", "␣"), names, results: Object.fromEntries(results) };
});

/** The labels of the picture, with the boxes that their ink takes in the page's own typefaces. */
const inked = (page) =>
  picture(page).evaluate((canvas) => {
    const context = document.createElement("canvas").getContext("2d");
    const style = getComputedStyle(canvas);
    const labels = canvas.scene.shapes.filter(({ shape }) => shape === "text");
    return labels.map(({ text, x, y, size, bold, mono, align }) => {
      context.font = `${bold ? 600 : 400} ${size}px ${style.getPropertyValue(mono ? "--mono" : "--sans")}`;
      Object.assign(context, { textAlign: align ?? "left", textBaseline: "middle" });
      const ink = context.measureText(text);
      const left = x - ink.actualBoundingBoxLeft;
      const top = y - ink.actualBoundingBoxAscent;
      const width = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
      return { text, x: left, y: top, width, height: ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent };
    });
  });

/** The space between two boxes; negative if they overlap. */
function distance(a, b) {
  const across = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
  return Math.max(across, a.y - b.y - b.height, b.y - a.y - a.height);
}

function closerThan(least, boxes) {
  return boxes.flatMap((a, at) => boxes.slice(0, at).flatMap((b) => (distance(a, b) < least ? [[a, b]] : [])));
}

/** What is written on each node. */
async function nodeNames(page) {
  const { regions, shapes } = await scene(page);
  const written = shapes.filter(({ shape, mono }) => shape === "text" && !mono);
  const isOn = (box, { x, y }) => distance(box, { x, y, width: 0, height: 0 }) < -3;
  const nodes = regions.filter(({ target }) => target.type === "node");
  return nodes.map((box) => written.flatMap((label) => (isOn(box, label) ? label.text : [])).join("")).sort();
}

async function expectWhole(page, { title, names, results }, kinds) {
  for (const kind of kinds) await expect.poll(() => drawn(page, kind), `${kind} of ${title}`).toEqual(results[kind]);
  await expect.poll(() => nodeNames(page), title).toEqual(names);
  const { regions, shadings, width, height } = await scene(page);
  expect(shadings, title).toEqual([]);
  const marks = regions.filter(({ target }) => target.type === "result");
  expect(closerThan(1, marks), title).toEqual([]);
  // Ink is measured in whole pixels, so a stem and its index may seem to share one.
  const boxes = await inked(page);
  expect(closerThan(-1.01, boxes), title).toEqual([]);
  const isOutside = (box) => box.x < -1 || box.y < 0 || box.x + box.width > width + 1 || box.y + box.height > height;
  expect([...boxes, ...marks].filter(isOutside), title).toEqual([]);
}

/** Checks all the lanes: together, or if the picture says that it shows one at a time, each in turn. */
async function checkExample(page, example) {
  await expect.poll(() => letters(page)).toBe(example.text);
  await expect(async () => {
    const { switches } = await scene(page);
    if (switches.length === 0) return expectWhole(page, example, KINDS);
    expect((await labels(page)).map(({ text }) => text).join()).toContain("at a time");
    for (const kind of KINDS) {
      const { x, y, width, height } = (await scene(page)).switches.find((it) => it.kind === kind);
      await picture(page).click({ position: { x: x + width / 2, y: y + height / 2 } });
      await expect.poll(async () => (await labels(page)).find(({ bold }) => bold).text).toBe(kindOf(kind).words.title);
      await expectWhole(page, example, [kind]);
    }
  }).toPass();
}

const STAGES = [
  { name: "1280 × 720", width: 1280, height: 720 },
  { name: "1280 × 720 in large type", width: 1280, height: 720, isLarge: true },
  { name: "1920 × 1080", width: 1920, height: 1080 },
  { name: "1280 × 720 in Present", width: 1280, height: 720, presents: true },
];

for (const { name, width, height, isLarge, presents } of STAGES) {
  test(`at ${name}, a small example has every name and result, and nothing overlaps`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    if (isLarge) {
      await button(page, "Settings").click();
      await page.getByLabel("Large type").check();
      await page.keyboard.press("Escape");
    }
    expect(SMALL.length).toBeGreaterThan(9);
    for (const example of SMALL) {
      await showExample(page, example.title);
      if (presents) await button(page, "Present").click();
      const isSized = (canvas) => canvas.scene.height === canvas.clientHeight;
      await expect.poll(() => picture(page).evaluate(isSized)).toBe(true);
      await checkExample(page, example);
      if (presents) await button(page, "Exit").click();
    }
  });
}

test("runs that abut are drawn apart", async ({ page }) => {
  await type(page, "S = aabbaabbc", 9);
  await expect.poll(() => drawn(page, "runs")).toEqual(["0-2/1", "0-8/4", "2-4/1", "4-6/1", "6-8/1"]);
  const bars = (await scene(page)).shapes.filter(({ shape, fill }) => shape === "rect" && fill === "runs");
  expect(bars).toHaveLength(5);
  expect(closerThan(8, bars)).toEqual([]);
});

test("pointing at shading gives its exact count", async ({ page }) => {
  await type(page, "S = (aab)^1000000", 3_000_000);
  const shading = async () => (await scene(page)).shadings.find(({ kind }) => kind === "runs");
  await expect.poll(shading).toBeDefined();
  const { y, height, cells } = await shading();
  await picture(page).hover({ position: { x: 2, y: y + height / 2 } });
  const count = ((cells[0].end + 2n) / 3n).toLocaleString("en");
  await expect(picture(page)).toHaveAttribute("title", new RegExp(`^Shaded: ${count} of period 1, starting in`));
});

test("a lane follows its filters, and says that it does", async ({ page }) => {
  await type(page, "S = (aab)^1000 c^9", 3009);
  await setFilter(page, "Min. length", "3");
  await expect.poll(() => drawn(page, "runs")).toEqual(["0-3000/3", "3000-3009/1"]);
  expect((await labels(page)).map(({ text }) => text)).toContain("2 in view with length ≥ 3");
});

test("the lane of palindromes names its gap and its pairing", async ({ page }) => {
  await showExample(page, "A DNA hairpin");
  await expect
    .poll(async () => (await labels(page)).map(({ text }) => text))
    .toContain("6 centred in view (gap 4, DNA complement)");
});
