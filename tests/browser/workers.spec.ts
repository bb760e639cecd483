import {
  button,
  drawn,
  editor,
  expect,
  expectLength,
  goTo,
  letters,
  open,
  readout,
  test,
  total,
  type,
  worker,
} from "./page.ts";

test("a long analysis shows progress, lets the view move, and is stopped by an edit", async ({ page }) => {
  const busy = await worker(page, "runs");
  // However fast the machine, this worker never finishes with its next grammar.
  await busy.evaluate(() => {
    const answer = self.onmessage;
    self.onmessage = (event) => {
      while (event.data.program) self.postMessage.toString();
      answer(event);
    };
  });
  await type(page, "S = a^500 x y z b^500", 1003);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await goTo(page, "502");
  await expect.poll(() => letters(page)).toContain("axyzb");

  const closed = busy.waitForEvent("close");
  await type(page, "S = a a b b c c", 6);
  await closed;
  await expect(total(page)).toHaveText("3 runs");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("after an edit the picture changes at once, or else without the answers that are late", async ({ page }) => {
  await type(page, "S = a a b", 3);
  await expect.poll(() => drawn(page, "palindromes")).toEqual(["0-2/1"]);
  const late = await worker(page, "palindromes");
  const holdBack = () =>
    late.evaluate(() => {
      const answer = self.onmessage;
      self.onmessage = (event) => {
        if (!event.data.program) return answer(event);
        self.release = () => answer(event);
        self.onmessage = answer;
      };
    });
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  // While the clock stands, the wait has no end.
  await page.evaluate(() => {
    const stopped = performance.now();
    performance.now = () => stopped;
  });
  await holdBack();
  await type(page, "S = x y y z z", 5);
  await expect(page.getByRole("heading", { name: "2 in view" })).toBeVisible();
  await frames();
  expect([await letters(page), await drawn(page, "runs")]).toEqual(["aab", ["0-2/1"]]);
  await late.evaluate(() => self.release());
  await expect.poll(() => letters(page)).toBe("xyyzz");
  expect(await drawn(page, "palindromes")).toEqual(["1-3/1", "3-5/1"]);

  await page.evaluate(() => delete performance.now);
  await holdBack();
  await type(page, "S = c d d d", 4);
  await expect.poll(() => drawn(page, "runs")).toEqual(["1-4/1"]);
});

test("a slow generator does not replace what is typed meanwhile", async ({ page }) => {
  await button(page, "Generate").click();
  await expect(page.getByText("up to 174")).toBeVisible();
  const slow = await worker(page, "files");
  await slow.evaluate(() => {
    const answer = self.onmessage;
    self.onmessage = (event) => event.data.name === "generate" || answer(event);
  });
  await button(page, "Show it").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.keyboard.press("Escape");

  // A worker that is stopped can no longer answer.
  const closed = slow.waitForEvent("close");
  await type(page, "S = a a b", 3);
  await closed;
  await expect(editor(page)).toHaveText("S = a a b");
});

test("an idle worker is used again", async ({ page }) => {
  const idle = await worker(page, "palindromes");
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await expect(page.getByRole("heading", { name: /^\d+ centred in view/ })).toBeVisible();
  await type(page, "S = a a b b c c d d e e f f g g h h i i", 18);
  await expect(total(page)).toHaveText("9 palindromes");
  expect(page.workers()).toContain(idle);
});

const DEATHS = {
  "stopped unexpectedly": () => {
    // Calls about the first grammar may still come, and are answered.
    const answer = self.onmessage;
    self.onmessage = (event) => (event.data.program ? self.reportError(new Error("planned death")) : answer(event));
  },
  "out of memory": () => {
    // The source is encoded into the engine's memory; the last letter of this one needs the encoder.
    TextEncoder.prototype.encodeInto = () => {
      throw new RangeError("Array buffer allocation failed");
    };
  },
};

for (const [message, doom] of Object.entries(DEATHS)) {
  test(`a worker that has ${message} is reported and replaced`, async ({ page }) => {
    await (await worker(page, "runs")).evaluate(doom);
    await type(page, "S = a a b b é", 5);
    await expect(page.locator(".notice")).toContainText(message);
    await expect(editor(page)).toHaveText("S = a a b b é");
    await button(page, "Try again").click();
    await expect(total(page)).toHaveText("2 runs");
  });
}

for (const [side, rule] of [
  ["left", (k) => `X${k - 1} b`],
  ["right", (k) => `b X${k - 1}`],
]) {
  test(`a deep chain that leans ${side} is drawn, with only an excerpt in the editor`, async ({ page }) => {
    const rules = Array.from({ length: 99_999 }, (_, at) => `X${at + 2} = ${rule(at + 2)}`);
    await open(page, "chain.slp", `X1 = a\n${rules.join("\n")}\n`);
    await expectLength(page, 100_000);
    await expect(page.getByText("only some lines are shown")).toBeVisible();
    await goTo(page, side === "left" ? "1" : "100%");
    await expect(readout(page)).toContainText("32 letters");
    await expect.poll(() => letters(page)).toMatch(side === "left" ? /^ab{31}$/ : /^b{31}a$/);
    await expect(page.getByRole("navigation")).toContainText("99,963 more");
    await page.getByRole("navigation").getByText("X100000").click();
    await expect(page.locator(".line-selected")).toContainText("X100000 =");
    await expect(page.locator(".line-selected")).toBeInViewport();
    await expect(total(page)).toHaveText("1 run");
  });
}
