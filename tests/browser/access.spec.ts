import {
  button,
  expect,
  expectAccessibleInBothThemes,
  picture,
  readout,
  selection,
  test,
  testFromBlank,
  total,
  type,
  useTheme,
} from "./page.ts";

test("axe finds nothing serious in either theme", async ({ page }) => {
  for (const kind of ["Runs", "Squares", "Palindromes"]) {
    await page.getByRole("tab", { name: kind }).click();
    await page
      .getByRole("table", { name: `${kind} in view` })
      .locator("tbody button")
      .first()
      .click();
    await expect(selection(page)).toContainText(`${kind.slice(0, -1)} at`);
    await expectAccessibleInBothThemes(page);
  }
  for (const menu of ["Settings", "Generate", "Examples"]) {
    await button(page, menu).click();
    await expect(page.locator(".menu:popover-open .hint").first()).toBeVisible();
    await expectAccessibleInBothThemes(page);
  }
  await page.keyboard.press("Escape");
  await type(page, "X1 = X2");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessibleInBothThemes(page);
});

test("the page fits from a phone to 4K, in large type too", async ({ page }) => {
  const typeSize = () => picture(page).evaluate((canvas) => canvas.scene.textBox.height);
  const expectFit = async () => {
    for (const [width, height] of [
      [390, 844],
      [900, 700],
      [3840, 2160],
      [1280, 720],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => picture(page).evaluate((it) => it.scene.width === it.clientWidth)).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      expect((await picture(page).boundingBox()).width).toBeGreaterThan(width / 2);
    }
  };
  await expectFit();
  const usual = await typeSize();
  await button(page, "Settings").click();
  await page.getByLabel("Large type").check();
  await page.reload();
  await expectFit();
  expect(await typeSize()).toBeGreaterThan(1.25 * usual);
  for (const name of ["Grammar", "Picture", "Results", "Selection"]) {
    await expect(page.getByRole("region", { name, exact: true })).toBeInViewport({ ratio: 1 });
  }
});

test("no menu is wider than its box", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 844 });
  const menu = page.locator(".menu:popover-open");
  for (const name of ["File", "Examples", "Generate", "Lessons", "Share", "Export", "Settings"]) {
    await button(page, name).click();
    await expect(menu.locator("button, select").first()).toBeVisible();
    expect(await menu.evaluate((it) => it.scrollWidth - it.clientWidth), name).toBe(0);
    await page.keyboard.press("Escape");
  }
});

test("a listed result keeps its letters beside results with long numbers", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await type(page, "S = a b c a b c (x y^1000000000000)^2", 2_000_000_000_008n);
  const row = page.getByRole("row", { name: /^1–6 period 3/ });
  await expect(row.getByText("abcabc")).toBeInViewport({ ratio: 1 });
});

testFromBlank("the site works under a sub-path and asks no other origin", async ({ page, context, baseURL }) => {
  const [folder, strays] = [`${baseURL}a/course/`, []];
  await context.route("**", async (route) => {
    const url = route.request().url();
    if (url.startsWith(folder))
      return route.fulfill({ response: await route.fetch({ url: url.replace(folder, baseURL) }) });
    strays.push(url);
    return route.abort();
  });
  await page.goto(folder);
  await expect(total(page)).toContainText("runs");
  expect(strays).toEqual([]);
});

test("the three kinds keep colours of their own for colour-blind readers", async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  await page.evaluate(() => {
    const swatches = ["runs", "squares", "palindromes"].map((kind, at) => `var(--${kind}) 0 ${10 * at + 10}px`);
    document.body.style.background = `linear-gradient(to right, ${swatches})`;
  });
  for (const colorScheme of ["light", "dark"]) {
    await useTheme(page, colorScheme);
    for (const type of ["protanopia", "deuteranopia"]) {
      await devtools.send("Emulation.setEmulatedVisionDeficiency", { type });
      const png = await page.screenshot({ clip: { x: 0, y: 0, width: 30, height: 2 } });
      const seen = await page.evaluate(
        async (bytes) => {
          const context = new OffscreenCanvas(30, 2).getContext("2d");
          context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
          return [5, 15, 25].map((x) => [...context.getImageData(x, 1, 1, 1).data]);
        },
        [...png],
      );
      const apart = seen.map((colour, at) => Math.hypot(...colour.map((part, k) => part - seen[(at + 1) % 3][k])));
      expect(Math.min(...apart), `${type}, ${colorScheme}`).toBeGreaterThan(50);
    }
  }
  await devtools.detach();
});

test("right-to-left letters keep the text's order in the list of results", async ({ page }) => {
  await type(page, 'S = "אבג"^2', 6);
  const cells = page.getByRole("table", { name: "Runs in view" }).locator(".cell");
  await expect(cells).toHaveText([..."אבגאבג"]);
  const lefts = await cells.evaluateAll((all) => all.map((cell) => cell.getBoundingClientRect().left));
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test("the line under the picture is whole on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const hidden = () =>
    readout(page).evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]);
  await expect(readout(page)).toContainText("drag to pan");
  expect(await hidden()).toEqual([0, 0]);
  await page.getByRole("tab", { name: "Rule graph" }).click();
  await expect(readout(page)).toContainText("arrow keys");
  expect(await hidden()).toEqual([0, 0]);
});
