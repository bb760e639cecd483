import {
  button,
  expect,
  expectAccessible,
  generate,
  goTo,
  letters,
  middleOf,
  open,
  picture,
  readout,
  scene,
  selection,
  test,
  total,
  type,
} from "./page.ts";

/** The picture without the gutter on its right. */
const axisBox = async (page) => ({ ...(await picture(page).boundingBox()), width: (await scene(page)).textBox.width });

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
  const box = await axisBox(page);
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
  await expect(selection(page)).toContainText("Run at positions 3–3,002");
  await page.getByRole("application").press("p");
  await expect(selection(page)).toContainText("Run at positions 1–2");
});

test("next and previous start from a letter, and from a result of another kind", async ({ page }) => {
  await type(page, "S = aa bcdefghij kk lmnopqrstuvw xx yz", 29);
  await expect(total(page)).toHaveText("3 runs");
  await goTo(page, "21");
  await button(page, "Next run").click();
  await expect(selection(page)).toContainText("Run at positions 26–27");
  await page.getByRole("tab", { name: "Squares" }).click();
  await expect(total(page)).toHaveText("3 squares");
  await button(page, "Previous square").click();
  await expect(selection(page)).toContainText("Square at positions 12–13");
});

test("a sorted table of the view keeps its rows while they are visited, until the user moves on", async ({ page }) => {
  await generate(page, "fibonacci", 100);
  await goTo(page, "10^20-10^20+10^4");
  await button(page, "Length").click();
  await expect(page.locator(".table-head")).toContainText(/^Top 40 of [\d,]+ /);
  const rows = page.locator(".result-table tbody button");
  const names = () => rows.evaluateAll((all) => all.slice(0, 5).map((row) => row.ariaLabel));
  const listed = await names();
  for (const [at, name] of [0, 1, 2, 3].map((at) => [at, "Next run"]).concat([[2, "Previous run"]])) {
    await button(page, name).click();
    await expect(button(page, listed[at])).toHaveAttribute("aria-pressed", "true");
  }
  await rows.nth(39).click();
  await expect(page.getByLabel("Listed part")).toHaveValue("in the earlier view");
  await button(page, "Next run").click();
  await expect(rows.nth(40)).toHaveAttribute("aria-pressed", "true");
  expect(await names()).toEqual(listed);

  await page.getByRole("application").press("PageDown");
  await expect(page.getByLabel("Listed part")).toHaveValue("in view");
  await expect.poll(names).not.toEqual(listed);
});

test("Go to takes a row with an offset, and the words of the card", async ({ page }) => {
  await generate(page, "fibonacci", 100);
  await goTo(page, "10²⁰-10²⁰+100");
  const row = page.locator(".result-table tbody tr", { hasText: /^\+\d/ }).last();
  const [first, last] = (await row.getByRole("button").getAttribute("aria-label")).split(/[– ]/);
  const place = `positions ${first} to ${last},`;
  await goTo(page, await row.innerText());
  await expect(selection(page)).toContainText(place);
  const card = await selection(page).locator("p").first().innerText();
  await goTo(page, "1");
  await expect(selection(page)).toContainText("position 1,");
  await goTo(page, card);
  await expect(selection(page)).toContainText(place);
});

test("Go to lists the records that fit, for the keys and the pointer", async ({ page }) => {
  const records = Array.from({ length: 300 }, (_, at) => `>seq${at + 1} ${at % 100 ? "virus" : "phage"}\nACGTAC\n`);
  await open(page, "many.fa", records.join(""));
  const field = page.getByRole("combobox", { name: "Go to position" });
  const listed = page.getByRole("listbox", { name: "Places" }).getByRole("option");
  await field.click();
  await expect(page.locator(".go-to [aria-live]")).toHaveText("50 of 300 records. Type to narrow the list.");
  await field.fill("PHAGE");
  await expect(listed).toHaveText([/^#1 seq1 /, /^#101 seq101 /, /^#201 seq201 6 letters, phage$/]);
  await field.press("ArrowDown");
  await expect(field).toHaveAttribute("aria-activedescendant", await listed.nth(1).getAttribute("id"));
  await expectAccessible(page);
  await field.press("Enter");
  await expect(selection(page)).toContainText("positions 1–6 of seq101");

  await field.fill("q29:2-3");
  await listed.filter({ hasText: "seq295" }).click();
  await expect(selection(page)).toContainText("positions 2–3 of seq295");
  await goTo(page, "#200");
  await expect(selection(page)).toContainText("positions 1–6 of seq200");
});

test("the keyboard selects nodes and ranges, and says where the view is", async ({ page }) => {
  await type(page, "W = a a b c d\nV = W^4\nS = V^50", 1000);
  await goTo(page, "503");
  await expect(page.locator(".picture [aria-live]")).toHaveText("Showing positions 487–519");
  await expect.poll(() => letters(page)).toContain("aabcd");
  const stage = page.getByRole("application");
  for (const [key, said] of [
    ["u", "Rule W at positions 501–505"],
    ["u", "Rule V at positions 501–520"],
    ["d", "Rule W at positions 501–505"],
    ["Shift+ArrowRight", "Range at positions 501–506"],
  ]) {
    await stage.press(key);
    await expect(selection(page)).toContainText(said);
  }
  for (let press = 0; press < 14; press++) await stage.press("Shift+ArrowRight");
  await expect(selection(page)).toContainText("Range at positions 501–520");
  await expect(readout(page)).toContainText("positions 505–536");
  await stage.press("z");
  await expect(readout(page)).toContainText("positions 498–523");
});

test("the overview shows where each kind that is on is dense", async ({ page }) => {
  await type(page, "S = (abc)^40 (xxy)^40 (abc)^40", 360);
  await page.getByLabel("Zoom in").click();
  const denseSpan = (kind) =>
    page.locator(".overview").evaluate(({ scene: { shapes, width } }, kind) => {
      const { points = [] } = shapes.find(({ fill }) => fill === kind) ?? {};
      const raised = points.filter((_, at) => at % 2 === 0 && points[at + 1] < points[1]);
      return [raised[0], raised.at(-1)].map((x) => Math.round((360 * x) / width));
    }, kind);
  await expect.poll(() => denseSpan("palindromes")).toEqual([120, 240]);
  // The last square of abc starts six letters before the end.
  await expect.poll(() => denseSpan("squares")).toEqual([0, 357]);
  await page.getByRole("checkbox", { name: "Squares" }).uncheck();
  const fills = () => page.locator(".overview").evaluate(({ scene }) => scene.shapes.map(({ fill }) => fill));
  await expect.poll(fills).not.toContain("squares");
  expect(await fills()).toContain("runs");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a finger selects, pans and moves the overview", async ({ page, context }) => {
    await type(page, "W = a a b c d\nS = W^200", 1000);
    await goTo(page, "501-520");
    await expect(readout(page)).toContainText("positions 495–526");
    await picture(page).tap(await middleOf(page, { kind: "runs", start: 505n }));
    await expect(selection(page)).toContainText("Run at positions 506–507");

    const [box, touch] = [await axisBox(page), await context.newCDPSession(page)];
    const drag = async (from, to, y) => {
      const at = (letter) => [{ x: box.x + (box.width * letter) / 32, y: box.y + y }];
      await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(from) });
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(to) });
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await drag(1.5, 13.5, (await scene(page)).textBox.y + 10);
    await expect(selection(page)).toContainText("Range at positions 496–508");
    await drag(20, 9.5, 20);
    await expect(readout(page)).toContainText("positions 505–537");
    await page.locator(".overview").tap({ position: { x: 1, y: 5 } });
    await expect(readout(page)).toContainText("positions 1–32");
    await button(page, "Zoom to it").tap();
    await expect(readout(page)).toContainText("positions 494–510");
  });
});
