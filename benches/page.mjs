// The page in Chromium: how soon it shows a total, how much script a frame takes, and how soon a key shows.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { visit } from "../scripts/visit.mjs";
import { chain, fibonacci, randomText } from "./grammars.mjs";
import { percentile, table } from "./measure.mjs";

/** @typedef {import("../scripts/visit.mjs").Page} Page */
/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number }} TraceEvent */
/** @typedef {{ kind?: string, end: bigint }} Result */
/** @typedef {{ kind: string, cells: { count: bigint }[] }} Shading */

const FRAMES = 200;

/**
 * Opens a file and waits until the runs and the palindromes of its text have been counted.
 * @param {Page} page
 * @param {string} path
 * @returns {Promise<{ ms: number, bytes: number }>} the time to the total of runs, and the most
 *   WebAssembly memory that the workers held together until then
 */
async function open(page, path) {
  const before = await page.locator(".total").textContent();
  await page.evaluate(() => {
    /** @type {Map<Worker, number>} */
    const held = new Map();
    const { postMessage, terminate } = Worker.prototype;
    const note = (/** @type {MessageEvent} */ { target, data }) => {
      if (data.bytes) held.set(/** @type {Worker} */ (target), data.bytes);
      const { dataset } = document.body;
      dataset.peak = String(
        Math.max(
          Number(dataset.peak ?? 0),
          [...held.values()].reduce((a, b) => a + b, 0),
        ),
      );
    };
    Object.assign(Worker.prototype, {
      /** @this {Worker} @param {Parameters<Worker["postMessage"]>} args */
      postMessage(...args) {
        this.addEventListener("message", note);
        postMessage.apply(this, args);
      },
      /** @this {Worker} */
      terminate() {
        held.delete(this);
        terminate.call(this);
      },
    });
  });
  const began = performance.now();
  await page.locator("input[type=file]").setInputFiles(path);
  const isNew = (/** @type {string | null} */ old) => {
    const now = document.querySelector(".total")?.textContent ?? "";
    return now !== old && /\d/.test(now);
  };
  await page.waitForFunction(isNew, before, { timeout: 300_000 });
  const ms = performance.now() - began;
  await page.getByRole("tab", { name: "Palindromes" }).click();
  await page.locator(".total", { hasText: /\d.*palindrome/ }).waitFor({ timeout: 300_000 });
  return { ms, bytes: Number(await page.locator("body").getAttribute("data-peak")) };
}

/**
 * The main thread's script time in each frame, in milliseconds, while the wheel zooms and pans.
 * @param {Page} page
 * @returns {Promise<number[]>}
 */
async function frames(page) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["devtools.timeline", "v8.execute"] });
  await page.locator(".picture canvas").evaluate(async (canvas, count) => {
    const { x, y, width } = canvas.getBoundingClientRect();
    for (let frame = 0; frame < count; frame++) {
      await new Promise(requestAnimationFrame);
      console.timeStamp("frame");
      const motion = frame % 3 ? { deltaY: frame < 0.7 * count ? -240 : 240 } : { deltaX: 40 };
      canvas.dispatchEvent(new WheelEvent("wheel", { clientX: x + 0.4 * width, clientY: y + 50, ...motion }));
    }
  }, FRAMES);
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const stamps = events.filter(({ name }) => name === "TimeStamp").sort((a, b) => a.ts - b.ts);
  const scripts = events
    .filter(({ pid, tid }) => pid === stamps[0]?.pid && tid === stamps[0].tid)
    .filter(({ name }) => name === "FunctionCall" || name === "RunMicrotasks")
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
  const times = stamps.map(() => 0);
  let busyUntil = 0;
  for (const { ts, dur = 0 } of scripts) {
    if (ts < busyUntil) continue;
    busyUntil = ts + dur;
    const frame = stamps.filter((stamp) => stamp.ts <= busyUntil).length - 1;
    if (frame >= 0) times[frame] = (times[frame] ?? 0) + dur / 1000;
  }
  return times;
}

/**
 * The time from each of some key presses until all three lanes have been painted anew.
 * @param {Page} page
 * @returns {Promise<number[]>}
 */
async function keyPresses(page) {
  await page.getByRole("textbox", { name: "Grammar" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(`${fibonacci(29)}\nS = X29 X28`);
  const times = [];
  for (let press = 0; press < 21; press++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(400);
    const painted = await page.locator(".picture canvas").evaluateHandle((canvas) => {
      // What a lane holds: the ends of its marks, and the counts of its shading.
      const marks = (/** @type {string} */ kind) => {
        /** @type {{ regions: { target: Result }[], shadings: Shading[] }} */
        const { regions, shadings } = Reflect.get(canvas, "scene");
        const ends = regions.flatMap(({ target }) => (target.kind === kind ? target.end : []));
        const cells = shadings.flatMap((shading) => (shading.kind === kind ? shading.cells : []));
        return [...ends, ...cells.map(({ count }) => count)].join();
      };
      const lanes = ["runs", "squares", "palindromes"].map((kind) => ({ kind, old: marks(kind) }));
      /** @type {Promise<number>} */
      const time = new Promise((resolve) => {
        const watch = (/** @type {number} */ pressed) => {
          const isNew = lanes.every(({ kind, old }) => ![old, ""].includes(marks(kind)));
          if (isNew) resolve(performance.now() - pressed);
          else requestAnimationFrame(() => setTimeout(watch, 0, pressed));
        };
        addEventListener("keydown", ({ timeStamp }) => watch(timeStamp), { once: true, capture: true });
      });
      return { time };
    });
    await page.keyboard.press(press % 2 ? "8" : "9");
    times.push(await painted.evaluate(({ time }) => time));
  }
  return times;
}

/** @param {string[]} files */
export async function page(files) {
  const folder = mkdtempSync(join(tmpdir(), "slp-bench-"));
  const made = Object.entries({
    "Fibonacci 100": () => fibonacci(100),
    "A million rules, leaning left": () => chain(1e6, "left"),
    "A million rules, leaning right": () => chain(1e6, "right"),
    "5 MB of random DNA": () => randomText(5e6, "ACGT"),
  }).map(([name, make]) => {
    writeFileSync(join(folder, name), make());
    return join(folder, name);
  });
  const row = table(
    "Opened in the page",
    "To the total of runs, ms",
    "Workers' memory, MiB",
    "95% of frames within, ms",
  );
  for (const path of [...files, ...made]) {
    await visit(async (page) => {
      const { ms, bytes } = await open(page, path);
      row(basename(path), ms, bytes / 2 ** 20, percentile(await frames(page), 0.95));
    });
  }
  rmSync(folder, { recursive: true });
  const times = await visit(keyPresses);
  table("A key press to new highlights", "Median, ms", "Slowest, ms")(
    "30 rules",
    percentile(times, 0.5),
    Math.max(...times),
  );
}
