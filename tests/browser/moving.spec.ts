import { button, expect, goTo, letters, middleOf, picture, readout, scene, selection, test, type } from "./page.ts";

test("the keyboard reaches the last letter of 10^36, and comes back", async ({ page }) => {
  await type(page, `W = a b\nS = W^5${"0".repeat(35)} x y z`, 10n ** 36n + 3n);
  const stage = page.getByRole("application");
  for (let press = 0; press < 12; press++) await stage.press("Shift+ArrowUp");
  await stage.press("End");
  await expect.poll(() => letters(page)).toBe("babxyz");
  await stage.press("PageUp");
  await expect.poll(() => letters(page)).toBe("bababa");
  await stage.press("Home");
  await expect(readout(page)).toContainText("positions 1–6");
  await stage.press("0");
  await expect(readout(page)).toContainText("All 1 × 10³⁶ letters");

  await goTo(page, "10^35+7");
  for (const percent of ["0", "50", "100"]) await page.getByRole("slider", { name: "Zoom" }).fill(percent);
  await expect(readout(page)).toContainText(/In view: [67] letters, positions 100(,000){10},00[67] to/);
});

test("the mouse zooms, pans, jumps and selects a range", async ({ page }) => {
  await type(page, "W = a a b c d\nS = W^200", 1000);
  await goTo(page, "501-520");
  await expect(readout(page)).toContainText("positions 495–526");
  const box = await picture(page).boundingBox();
  const drag = async (from, to, y) => {
    await page.mouse.move(box.x + (box.width * from) / 32, box.y + y);
    await page.mouse.down();
    await page.mouse.move(box.x + (box.width * to) / 32, box.y + y, { steps: 3 });
    await page.mouse.up();
  };
  await drag(1.5, 13.5, (await scene(page)).textBox.y + 10);
  await expect(selection(page)).toContainText("Range at positions 496–508");
  await expect(selection(page).getByRole("listitem")).toHaveText(["4 runs", "7 squares", "3 palindromes"]);

  await drag(20, 9.5, 2);
  await expect(readout(page)).toContainText("positions 505–537");
  await page.mouse.wheel(0, 3000);
  await expect(readout(page)).toContainText("All 1,000 letters");
  await page.mouse.wheel(0, -1000);
  await expect(readout(page)).toContainText(/In view: 5\d letters/);
  await page.locator(".overview").click({ position: { x: 1, y: 5 } });
  await expect(readout(page)).toContainText("positions 1–50");

  await goTo(page, "1001");
  await expect(page.getByRole("alert")).toHaveText("Positions go from 1 to 1,000.");
});

test("two fingers zoom", async ({ page, context }) => {
  await type(page, "S = a^1000", 1000);
  const { x, y } = await picture(page).boundingBox();
  const touch = await context.newCDPSession(page);
  const fingers = (type, spread) => {
    const touchPoints = spread ? [-spread, spread].map((by) => ({ x: x + 300 + by, y: y + 20 })) : [];
    return touch.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
  await fingers("touchStart", 40);
  for (const spread of [80, 120, 160]) await fingers("touchMove", spread);
  await fingers("touchEnd");
  await expect(readout(page)).toContainText(/In view: 25\d letters/);
});

test("next and previous step through the results, and a node can be zoomed to", async ({ page }) => {
  await type(page, "W = a b c\nS = x x W^1000 y y y", 3005);
  await expect(page.locator(".total")).toHaveText("3 runs");
  for (const positions of ["1–2", "3–3,002", "3,003–3,005"]) {
    await button(page, "Next run").click();
    await expect(selection(page)).toContainText(`Run at positions ${positions}`);
  }
  await expect.poll(() => letters(page)).toMatch(/abcyyy$/);
  await picture(page).dblclick(await middleOf(page, { type: "node", start: 2999n }));
  await expect(selection(page)).toContainText("Rule W at positions 3,000–3,002");
  await expect.poll(() => letters(page)).toBe("abcabcabcyyy");
  await button(page, "Previous run").click();
  await expect(selection(page)).toContainText("Run at positions 3,003–3,005");
  await page.getByRole("application").press("p");
  await expect(selection(page)).toContainText("Run at positions 3–3,002");
});
