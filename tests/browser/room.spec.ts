// The picture gets the room: on a projector, on a phone, at twice the zoom and in Present.
import {
  button,
  editor,
  expect,
  expectAccessible,
  expectLength,
  middleOf,
  picture,
  selection,
  startLesson,
  test,
  total,
  useLargeType,
} from "./page.ts";
import { expectAddress, notice, showExample } from "./sharing.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const caption = (page) => page.locator(".caption");
const widthOf = async (target) => (await target.boundingBox()).width;

async function expectOneRow(controls) {
  const boxes = await controls.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
  const shown = boxes.filter(({ width }) => width > 0);
  expect(shown.length).toBeGreaterThan(4);
  expect(Math.max(...shown.map(({ top }) => top))).toBeLessThan(Math.min(...shown.map(({ bottom }) => bottom)));
}

test("at every size the controls take one row, the page does not scroll and the picture has half its height", async ({
  page,
}) => {
  const expectRoom = async (width, height) => {
    await page.setViewportSize({ width, height });
    await expectOneRow(page.locator(".toolbar button"));
    await expectOneRow(page.locator(".controls :is(button, input)"));
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    expect((await picture(page).boundingBox()).height).toBeGreaterThan(height / 2);
    await expect(picture(page)).toBeInViewport({ ratio: 0.99 });
  };
  // The last two are 1920 × 1080 and 1280 × 720 at twice the zoom.
  for (const [width, height] of [
    [1920, 1080],
    [390, 844],
    [960, 540],
    [640, 360],
  ])
    await expectRoom(width, height);
  await useLargeType(page);
  await expectRoom(1280, 720);

  const before = await picture(page).boundingBox();
  await showExample(page, "Fibonacci word 8");
  await expect(notice(page)).toBeVisible();
  expect(await picture(page).boundingBox()).toEqual(before);
});

test("side panes resize and fold, and a reload keeps them so", async ({ page }) => {
  const usual = await widthOf(region(page, "Grammar"));
  const splitter = page.getByRole("separator", { name: "editor" });
  await splitter.hover({ position: { x: 3, y: 40 } });
  await page.mouse.down();
  await page.mouse.move(432, 200);
  await page.mouse.up();
  await splitter.press("ArrowLeft");
  await expect(splitter).toHaveAttribute("aria-valuenow", "28");
  expect(await widthOf(region(page, "Grammar"))).toBeGreaterThan(usual + 100);

  const beside = await widthOf(picture(page));
  await button(page, "Fold the results pane").click();
  await expect(region(page, "Results")).toBeHidden();
  expect(await widthOf(picture(page))).toBeGreaterThan(beside + 250);
  await expectAddress(page, { options: { editorWidth: 28, resultsWidth: -1 } });
  await page.reload();
  await button(page, "Unfold the results pane").click();
  await expect(region(page, "Results")).toBeVisible();
  await splitter.dblclick({ position: { x: 3, y: 40 } });
  expect(await widthOf(region(page, "Grammar"))).toBe(usual);
});

test("on a phone one sheet lies under the picture, and an exercise fits the screen", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, "Results").click();
  await expect(editor(page)).toBeHidden();
  await expect(region(page, "Results")).toBeInViewport({ ratio: 0.99 });
  await picture(page).click(await middleOf(page, { type: "node", start: 0n, end: 16n }));
  await expect(selection(page)).toContainText("Rule X8");

  await button(page, "All menus").click();
  await expect(button(page, "Present")).toBeInViewport({ ratio: 1 });
  await startLesson(page, "What an SLP is");
  const lesson = region(page, "Lesson");
  await expect(lesson).toBeVisible();
  while (await button(lesson, "Next").count()) await button(lesson, "Next").click();
  for (const part of [lesson, button(page, "Check"), region(page, "Grammar"), picture(page)]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
});

test("the Generate menu covers none of the picture, and arrow keys move in a menu", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await useLargeType(page);
  await button(page, "Generate").click();
  const menu = await page.locator(".menu:popover-open").boundingBox();
  expect(menu.x + menu.width).toBeLessThan((await picture(page).boundingBox()).x);
  await page.keyboard.press("Escape");

  const items = page.locator(".menu:popover-open .menu-item");
  await button(page, "Examples").press("ArrowDown");
  await expect(items.first()).toBeVisible();
  for (const [key, at] of [
    ["ArrowDown", 0],
    ["ArrowUp", -1],
    ["Home", 0],
    ["ArrowDown", 1],
  ]) {
    await page.keyboard.press(key);
    await expect(items.nth(at)).toBeFocused();
  }
  await page.keyboard.press("Enter");
  await expectLength(page, 21);
});

test("Present fills the screen, steps by a clicker's keys, and opens from a link", async ({ page, context }) => {
  await page.getByRole("button", { name: /^7–12/ }).click();
  await button(page, "How was it found?").click();
  await button(page, "Share").click();
  const usual = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.getByLabel("Open in Present").check();
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).not.toHaveValue(usual);
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.keyboard.press("Escape");

  await button(page, "Present").click();
  await expect(caption(page)).toContainText("Owner.");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.getByRole("button")).toHaveText(["←", "→", "Exit"]);
  await expect(editor(page)).toBeVisible();
  for (const [key, title] of [
    ["PageDown", "Seed."],
    ["ArrowRight", "Window."],
    ["PageUp", "Seed."],
    ["ArrowLeft", "Owner."],
  ]) {
    await page.keyboard.press(key);
    await expect(caption(page)).toContainText(title);
  }
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(region(page, "Results")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null);

  const hall = await context.newPage();
  await hall.goto(link);
  await expect(caption(hall)).toContainText("Owner.");
  await expect(button(hall, "Full screen")).toBeVisible();
});

test("a refused field says why, and the old answer is withdrawn until it is mended", async ({ page }) => {
  await button(page, "Filters").click();
  const field = page.getByLabel("Min. length");
  for (const [text, reason] of [
    ["3x", "whole number"],
    ["2^120", "too large"],
  ]) {
    await field.fill(text);
    await expect(field).toHaveAccessibleDescription(new RegExp(reason));
    await expect(total(page)).toBeHidden();
    await expect(picture(page)).toHaveCSS("opacity", "0.3");
  }
  await field.fill("11");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(total(page)).toBeVisible();
  await expect(total(page)).toHaveText("1 run");
});

test("Present steps through the sizes of a family, and through a lesson", async ({ page }) => {
  await showExample(page, "Fibonacci word 8");
  await button(page, "Present").click();
  await expect(caption(page)).toContainText("k = 8. 21 letters, with 13 runs");
  await page.keyboard.press("PageDown");
  await expect(caption(page)).toContainText("k = 9. 34 letters, with 23 runs");
  await button(page, "Exit").click();

  await startLesson(page, "What an SLP is");
  await button(page, "Present").click();
  await expect(region(page, "Caption")).toContainText("step 1 of");
  await page.keyboard.press("ArrowRight");
  await expect(region(page, "Caption")).toContainText("step 2 of");
  await expect(region(page, "Lesson")).toBeHidden();
});

test("Present leaves out what an example says of a control", async ({ page }) => {
  await showExample(page, "A lopsided tree");
  await expect(page.locator(".notice")).toContainText("long. Press Rebalance.");
  await button(page, "Present").click();
  await expect(caption(page)).toHaveText(/as the text is long\.$/);
});
