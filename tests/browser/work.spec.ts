import {
  ask,
  button,
  editor,
  expect,
  expectAccessibleInBothThemes,
  expectLength,
  generate,
  open,
  test,
  type,
} from "./page.ts";
import { downloaded, expectStored, fragmentOf, myWork, notice, showExample, storedWork } from "./sharing.ts";

test("typed work comes back on reload and on the next visit, errors and all", async ({ page, context }) => {
  await expect(button(page, "My work")).toHaveCount(0);
  await type(page, "S = a a b", 3);
  await page.getByRole("tab", { name: "Squares" }).click();
  await page.reload();
  await expect(editor(page)).toHaveText("S = a a b");
  await expect(page.getByRole("tab", { name: "Squares" })).toHaveAttribute("aria-selected", "true");
  await type(page, "S = a a (");
  await page.reload();
  await expect(editor(page)).toHaveText("S = a a (");
  const next = await context.newPage();
  await next.goto("./");
  await expect(editor(next)).toHaveText("S = a a (");
});

test("an example, a generator, a file and a link each leave typed work in My work", async ({ page }) => {
  const ways = [
    () => showExample(page, "Fibonacci word 8"),
    () => generate(page, "fibonacci", 8),
    () => open(page, "other.slp", "S = z^21"),
    () => page.goto(fragmentOf({ source: "S = y^21" })),
  ];
  const sources = ways.map((_, at) => `S = w^${at + 2}`);
  for (const [at, replace] of ways.entries()) {
    await type(page, sources[at]);
    await replace();
    await expect(editor(page)).not.toContainText(sources[at]);
    await page.keyboard.press("Escape");
  }
  await expectStored(page, sources);
  await button(page, "My work").click();
  await expect(myWork(page)).toContainText(sources.toReversed());
  await myWork(page).first().getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete for good").click();
  await expectStored(page, sources.slice(0, -1));
  await page.getByRole("button", { name: sources[0] }).click();
  await expectLength(page, 2);
});

test("what is typed only in the second grammar is saved too", async ({ page, context }) => {
  await ask(page, "Longest common substring");
  await page.getByLabel("Other grammar").fill("T = b a a b");
  await expect.poll(async () => Object.keys(await storedWork(page))).toHaveLength(1);
  const next = await context.newPage();
  await next.goto("./");
  await expect(next.getByLabel("Other grammar")).toHaveText("T = b a a b");
});

test("two tabs that change the same work both keep theirs", async ({ page, context }) => {
  await type(page, "S = a b");
  await expectStored(page, ["S = a b"]);
  const second = await context.newPage();
  await second.goto("./");
  await expect(editor(second)).toHaveText("S = a b");
  await type(second, "S = a b 2", 3);
  await type(page, "S = a b 1", 3);
  await expectStored(page, ["S = a b 1", "S = a b 2"]);
  await button(page, "My work").click();
  await expect(myWork(page)).toHaveCount(2);
});

const OBSTACLES = {
  "storage is full": (page) =>
    page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`other ${size}`, "x".repeat(size));
        } catch {}
      }
    }),
  "no storage": async (page) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    });
    await page.reload();
  },
};

for (const [obstacle, arrange] of Object.entries(OBSTACLES)) {
  test(`"${obstacle}" is said, and the tab keeps the work`, async ({ page }) => {
    await arrange(page);
    await type(page, "S = k e p t", 4);
    await expect(notice(page)).toContainText(obstacle);
    await showExample(page, "Fibonacci word 8");
    await button(page, "My work").click();
    await expect(myWork(page)).toContainText(["not saved"]);
    expect((await downloaded(button(page, "Download"))).text).toBe("S = k e p t");
    const [warning] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
    expect(warning.type()).toBe("beforeunload");
    await warning.accept();
  });
}

test("a very large grammar lasts for the tab, and the page says so", async ({ page }) => {
  const large = `S = a^5\n${`# ${"-".repeat(97)}\n`.repeat(11_000)}`;
  await editor(page).press("ControlOrMeta+a");
  await editor(page).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, large);
  await expect(notice(page)).toContainText("more than 1,000,000 characters");
  await showExample(page, "Fibonacci word 8");
  await expectLength(page, 21);
  await page.goBack();
  await expectLength(page, 5);
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(notice(page)).toContainText("too large to keep");
});

test("entries that are damaged or of a newer release are listed and left alone", async ({ page }) => {
  const odd = { "slp-playground.work.a": '{"version":2,"source":"S = a","saved":1}', "slp-playground.work.b": "{" };
  await page.evaluate((odd) => Object.assign(localStorage, odd), odd);
  await page.reload();
  await type(page, "S = n e w", 3);
  await button(page, "My work").click();
  await expect(myWork(page)).toContainText(["S = n e w", "newer release", "damaged"]);
  expect(await storedWork(page)).toMatchObject(odd);
});

test("axe finds nothing serious in My work, Share and Export, in either theme", async ({ page }) => {
  await type(page, "S = a a", 2);
  for (const menu of ["My work", "Share", "Export"]) {
    await button(page, menu).click();
    await expect(page.locator(".menu:popover-open button").first()).toBeVisible();
    await expectAccessibleInBothThemes(page);
  }
});
