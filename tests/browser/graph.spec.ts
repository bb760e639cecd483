import {
  button,
  editor,
  expect,
  expectAccessibleInBothThemes,
  generate,
  readout,
  sceneOf,
  selection,
  test,
  type,
} from "./page.ts";
import { downloaded } from "./sharing.ts";

const canvas = (page) => page.locator(".graph canvas");
const graph = (page) => page.getByRole("application", { name: "Rule graph" });
const show = (page) => page.getByRole("tab", { name: "Rule graph" }).click();

/** The drawn rules by name, each with its box, its words, its children and whether it is lit. */
async function rules(page) {
  const { shapes, regions } = await sceneOf(canvas(page));
  const holds = (box, x, y, slack = 0) =>
    box.x <= x && x <= box.x + box.width && box.y - slack <= y && y <= box.y + box.height + slack;
  const boxes = regions.map((box) => ({
    ...box,
    words: shapes.filter(({ text, x, y }) => text && holds(box, x, y)).map(({ text }) => text),
    isLit: shapes.some(({ fill, x, y }) => fill === "lit" && x === box.x && y === box.y),
    children: [],
  }));
  for (const { points } of shapes.filter(({ points, stroke }) => points && stroke)) {
    const [from, to] = [points, points.slice(-2)].map(([x, y]) => boxes.find((box) => holds(box, x, y, 6)));
    from.children.push(to.words[0]);
  }
  return Object.fromEntries(boxes.map((box) => [box.words[0], box]));
}

const summary = async (page) =>
  Object.values(await rules(page))
    .map(({ words, children }) => `${words.join(" ")}: ${children.sort()}`)
    .sort();

async function middle(page, name) {
  await expect.poll(() => rules(page)).toHaveProperty([name]);
  const { x, y, width, height } = (await rules(page))[name];
  return { position: { x: x + width / 2, y: y + height / 2 } };
}

test("the graph shows the rules as written or in normal form, linked with the other panes", async ({ page }) => {
  await type(page, 'A = "ab"\nB = A c A\nS = B^3 A', 17);
  await show(page);
  await expect.poll(() => summary(page)).toEqual(["A → “ab”: ", "B → A “c” A: A,A", "S → B³ A: A,B"]);

  await canvas(page).hover(await middle(page, "A"));
  await expect(readout(page)).toContainText("Rule A at positions 1–2");
  await canvas(page).click(await middle(page, "B"));
  await expect(selection(page)).toContainText("abcab");
  await expect(selection(page)).toContainText("occurs 3 times");
  await editor(page).locator(".cm-line").last().click();
  await expect.poll(async () => (await rules(page)).S.isLit).toBe(true);

  await type(page, `S = ${"A b ".repeat(9)}\nA = "אב"`, 27);
  await expect.poll(async () => (await rules(page)).A?.words).toEqual([..."A→“אב”"]);
  expect((await rules(page)).S.words.at(-1)).toBe("…");

  await type(page, "S = a b a", 3);
  await page.getByLabel("Normal form").check();
  await expect.poll(async () => Object.keys(await rules(page)).sort()).toEqual(["'a'", "'b'", "S", "S.1"]);
});

test("a high graph takes the width of its frame and scrolls in it, on a phone too", async ({ page }) => {
  await generate(page, "random", 48);
  await show(page);
  const fits = (it) => it.scene.width === it.clientWidth && it.scene.height === it.clientHeight;
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(() => graph(page).evaluate((it) => it.clientWidth - it.firstChild.clientWidth)).toBeLessThan(2);
    await expect.poll(() => graph(page).evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    await expect.poll(() => canvas(page).evaluate(fits)).toBe(true);
    await expect.poll(async () => (await sceneOf(canvas(page))).regions.length).toBe(50);
  }
  expect(await graph(page).evaluate((it) => it.scrollHeight > it.clientHeight)).toBe(true);
});

test("100,000 rules are walked by keyboard and mouse, through a neighbourhood", async ({ page }) => {
  const lines = Array.from({ length: 99_998 }, (_, at) => `X${at + 3} = X${at + 2} X${1 + (at % 2)}`);
  await show(page);
  await page.locator("input[type=file]").setInputFiles({
    name: "chain.slp",
    mimeType: "text/plain",
    buffer: Buffer.from(`X1 = a\nX2 = b\n${lines.join("\n")}\n`),
  });
  await expect(page.getByText("of 100,000 rules, around X100000")).toBeVisible();
  const walk = async (keys, name) => {
    for (const key of keys) await graph(page).press(key);
    await expect(selection(page)).toContainText(`Rule ${name} at`);
    await expect.poll(async () => (await rules(page))[name]?.isLit).toBe(true);
  };
  await walk(["Home", ...Array(6).fill("ArrowDown")], "X99994");
  await walk(["ArrowRight"], "X1");
  await walk(["ArrowUp"], "X99995");
  await walk(["ArrowRight"], "X99993");
  await canvas(page).click(await middle(page, "X99990"));
  await expect(page.getByText("around X99990")).toBeVisible();
  expect(Object.keys(await rules(page)).length).toBeLessThan(40);
});

test("the inspector tells what a rule owns, uses and is used by", async ({ page }) => {
  // In M = x ab ab y cc z, the runs abab and cc and the palindromes aba, bab and cc have a letter of M on each side.
  await type(page, "W = a b\nM = x W W y c c z\nS = M q M", 19);
  await show(page);
  await canvas(page).click(await middle(page, "M"));
  await expect(selection(page)).toContainText("Rule M at positions 1–9, length 9");
  await expect(selection(page)).toContainText("owns 2 runs and 3 palindromes");
  await selection(page).getByText("Its neighbours").click();
  await expect(page.getByRole("list", { name: "Owned at its first node" }).getByRole("listitem")).toHaveText([
    "A run at 2–5, period 2",
    "A run at 7–8, period 1",
    "A palindrome at 2–4, arm 1",
    "A palindrome at 3–5, arm 1",
    "A palindrome at 7–8, arm 1",
  ]);
  await expect(page.getByRole("list", { name: "Used by" }).getByRole("button")).toHaveText(["S"]);
  await expectAccessibleInBothThemes(page);
  await page.getByRole("list", { name: "Uses" }).getByRole("button", { name: "W" }).click();
  await expect(selection(page)).toContainText("owns 0 runs and 0 palindromes");
  await button(page, "Zoom to it").click();
  await expect(page.getByRole("tab", { name: "Tree" })).toHaveAttribute("aria-selected", "true");
});

test("a figure is of the graph while that is showing", async ({ page }) => {
  await type(page, 'A = "<&"\nS = A A', 4);
  await show(page);
  await expect.poll(() => summary(page)).toEqual(["A → “<&”: ", "S → A A: A,A"]);
  await button(page, "Export").click();
  const { text } = await downloaded(button(page, "SVG"));
  const words = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((it) => it.textContent),
    text,
  );
  expect(words.join(" ")).toBe("S → A A A → “<&”");
});
