// What is in sight once the page has come to rest. It is read from the browser alone, and not from the page's state.
import { DELAYS } from "../../www/model/schedule.ts";
import { fragmentOf } from "./sharing.ts";

/** Runs in the page before its script, and keeps in `underWay` the workers' calls and the short waits. */
function noteWhatIsUnderWay(longestWait) {
  const underWay = new Set();
  const { postMessage, terminate } = Worker.prototype;
  const { setTimeout, clearTimeout } = window;
  Worker.prototype.postMessage = function (...message) {
    underWay.add(this);
    postMessage.apply(this, message);
  };
  Worker.prototype.terminate = function () {
    underWay.delete(this);
    terminate.call(this);
  };
  window.Worker = class extends Worker {
    constructor(...from) {
      super(...from);
      this.addEventListener("message", ({ data }) => data.outcome && underWay.delete(this));
    }
  };
  window.setTimeout = (then, delay = 0) => {
    const timer = setTimeout(() => {
      underWay.delete(timer);
      then();
    }, delay);
    if (delay <= longestWait) underWay.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => {
    underWay.delete(timer);
    clearTimeout(timer);
  };
  window.underWay = underWay;
}

/** Runs in the page: its words, its fields, its panes and its drawings, once nothing is under way. */
async function look() {
  for (let quietFrames = 0; quietFrames < 4; ) {
    await new Promise(requestAnimationFrame);
    quietFrames = window.underWay.size === 0 && history.state ? quietFrames + 1 : 0;
  }
  const inSight = (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
  const digits = (_, value) => (typeof value === "bigint" ? String(value) : value);
  // biome-ignore lint/performance/useDomNodeTextContent: unlike textContent, it leaves out what is hidden
  const words = document.body.innerText;
  return {
    // How long a compressor took differs from run to run.
    words: words.replace(/(< )?[\d.]+ m?s\b/g, "a time"),
    fields: inSight("input, select, textarea").map(({ value, checked }) => `${value} ${checked}`),
    chosen: inSight("[aria-selected=true], [aria-pressed=true], [aria-current=true]").map((it) => it.textContent),
    panes: inSight(".pane").map((pane) => `${pane.className} ${pane.clientWidth}×${pane.clientHeight}`),
    drawings: inSight("canvas").map(({ scene }) => JSON.stringify(scene?.shapes, digits)),
  };
}

/** Opens the page, and gives a function that follows a link to a state and says what is then in sight. */
export async function openWatched(page) {
  // The code of a tab is fetched when the tab is first shown.
  const scripts = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(request));
  await page.addInitScript(noteWhatIsUnderWay, DELAYS.linger);
  await page.goto("./");
  await page.locator(".total strong").waitFor({ state: "attached" });

  let visits = 0;
  return async (state) => {
    // The same fragment twice would not be followed.
    const fragment = fragmentOf({ ...state, visit: visits++ });
    await page.evaluate((fragment) => (location.hash = fragment), fragment);
    for (;;) {
      const sight = await page.evaluate(look);
      if (scripts.length === 0) return sight;
      await Promise.all(scripts.splice(0).map(async (request) => (await request.response())?.finished()));
    }
  };
}
