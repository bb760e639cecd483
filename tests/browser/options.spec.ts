// Walks every option over the page's screens. An option has an effect if another value of it changes what the
// browser shows: what the option declares plays no part in that.
import { isDeepStrictEqual } from "node:util";
import { declareFeatureOptions } from "../../www/app/options.ts";
import { DECLARED, DEFAULT_OPTIONS } from "../../www/model/options.ts";
import { expect, testFromBlank } from "./page.ts";
import { shared, stateOf } from "./sharing.ts";
import { openWatched } from "./sight.ts";

declareFeatureOptions();

const GRAMMAR = "X1 = b\nX2 = a\nX3 = X2 X1\nX4 = X3 X2\nX5 = X4 X3\nX6 = X5 X4\nX7 = X6 X5\nS = X7 X4^4 X5\n";
const member = (size) => JSON.stringify({ family: "fibonacci", size, parameters: {} });

/** Every screen has typed texts, and few have lanes, which would bring the options of their kinds. */
const START = {
  otherSource: "T = a b a a b a b b a b a",
  buildText: "abcabcab",
  patternText: "aba",
  patternRule: "X4",
  patternEnd: "3",
  runsShown: false,
  squaresShown: false,
  palindromesShown: false,
};

/** Other values for the options that have no use for just any. */
const OTHER_VALUES = {
  origin: [member("7"), ""],
  otherSource: ["T = a a b a a b"],
  question: ["periods", "covers"],
  minExponent: ["5"],
  pairing: ["iupac", "own"],
  pairs: ["aa"],
  buildMethod: ["lz78"],
  centreTab: ["graph", "tree"],
  resultTab: ["more", "squares"],
  listOrder: ["length"],
  mode: ["present", "explore"],
  editorWidth: [30],
  resultsWidth: [30],
  sheet: ["none", "editor"],
  engine: ["ap-table"],
  algorithmView: ["seeds", "families"],
  growthColumns: ["length"],
  lesson: ["what-is-an-slp", ""],
  lessonStep: ["exercise"],
  patternKind: ["range", "text"],
  patternRule: ["X5"],
};

function otherValues(name, value) {
  const type = typeof DEFAULT_OPTIONS[name];
  if (OTHER_VALUES[name]) return OTHER_VALUES[name].filter((other) => other !== value);
  if (type === "bigint") return [1n, 30n].map((more) => String(BigInt(value) + more));
  return [{ boolean: !value, number: value + 1, string: `${value}b` }[type]];
}

const asking = (question, more) => ({ options: { resultTab: "more", question, ...more } });
const comparing = (more) => asking("compare", more);
const building = { building: true, centreTab: "build" };
const growing = { centreTab: "growth", origin: member("8"), growthUpTo: "9" };
const LANES = { runsShown: true, squaresShown: true, palindromesShown: true };
const RUN = { type: "result", kind: "runs", start: "0", end: "6", unit: "3" };
const PHONE = { width: 390, height: 844 };

/** An option that no link to any of these holds needs another screen here. */
const SCREENS = {
  "the tree with its lanes": { options: { ...LANES, zeroBased: true } },
  "a table of palindromes": { options: { resultTab: "palindromes", pairing: "own", pairs: "ab" } },
  "a range": { options: { centreTab: "graph" }, selection: { type: "range", start: "0", end: "25" } },
  "a node": { options: growing, selection: { type: "node", start: "0", end: "30" } },
  "the steps of a search": { options: { resultTab: "more", walk: "runs 0 6 3", walkStep: 3 }, selection: RUN },
  Growth: { options: { ...growing, resultTab: "more" } },
  Families: comparing({ centreTab: "algorithms" }),
  Recompression: comparing({ centreTab: "algorithms", algorithmView: "levels" }),
  Build: comparing(building),
  "Build's comparison": { options: { ...building, buildMethod: "compare" } },
  "Build behind the tree": { options: { building: true, resultTab: "more" } },
  "a lesson": { options: { lesson: "what-is-an-slp", lessonStep: "rules" } },
  "a string as a pattern": asking("matching"),
  "a rule as a pattern": asking("representative", { patternKind: "rule" }),
  "a range as a pattern": asking("matching", { patternKind: "range" }),
  "a grammar as a pattern": asking("matching", { patternKind: "other" }),
  Compare: comparing(),
  "the common substring": asking("common"),
  overlaps: asking("overlaps"),
  periods: asking("periods"),
  covers: asking("covers"),
  "the longest repeat": asking("repeat"),
  "the most frequent substring": asking("frequent"),
  "an extension": asking("extension"),
  "the enlarged plot": asking("repetitive", { centreTab: "complexity" }),
  "Compare behind another tab": comparing({ resultTab: "squares" }),
  "Compare in a folded pane": comparing({ ...growing, resultsWidth: -1 }),
  "Compare in Present": comparing({ mode: "present", building: true }),
  "the graph in Present": comparing({ mode: "present", centreTab: "graph", resultsWidth: -1 }),
  "Compare behind a phone's sheet": { ...comparing(growing), viewport: PHONE },
};

const stateFor = ({ options, selection }) => ({ source: GRAMMAR, options: { ...START, ...options }, selection });
const withOptions = (state, change) => ({ ...state, options: { ...state.options, ...change } });

/** What Share gives. Present has no Share, so that is left, and the link is made to open in it. */
async function linkedState(page) {
  if (await page.locator(".toolbar").isVisible()) return stateOf(await shared(page));
  await page.locator("body").press("Escape");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByLabel("Open in Present").check();
  const link = page.getByRole("textbox", { name: "Link", exact: true });
  await expect.poll(async () => stateOf(await link.inputValue()).options.mode).toBe("present");
  const state = stateOf(await link.inputValue());
  await page.keyboard.press("Escape");
  return state;
}

for (const [title, screen] of Object.entries(SCREENS)) {
  testFromBlank(`a link to ${title} holds just the options that have an effect`, async ({ page }) => {
    if (screen.viewport) await page.setViewportSize(screen.viewport);
    const open = await openWatched(page);
    const state = stateFor(screen);
    const [first, sight] = [await open(state), await open(state)];
    const link = await linkedState(page);

    // Some screens zoom to their subject as they come. There each link is followed twice, which undoes that.
    const sightOf = async (state) => {
      if (!isDeepStrictEqual(first, sight)) await open(state);
      return open(state);
    };

    const hasEffect = async (name, value) => {
      for (const other of otherValues(name, value)) {
        if (!isDeepStrictEqual(await sightOf(withOptions(state, { [name]: other })), sight)) return true;
      }
      return false;
    };
    const idle = [];
    for (const [name, value] of Object.entries(link.options)) if (!(await hasEffect(name, value))) idle.push(name);
    expect(idle, "options that are in the link and have no effect").toEqual([]);

    // These also show that the same screen looks the same each time, without which any option would seem to count.
    expect(await sightOf(link), "what the link opens on").toEqual(sight);
    const leftOut = Object.keys(DECLARED).filter(
      (name) => !(name in link.options) && DECLARED[name].class !== "reader",
    );
    // Another tab and another question would together open that question, so they are changed apart.
    for (const names of [leftOut.filter((it) => it !== "resultTab"), leftOut.filter((it) => it === "resultTab")]) {
      const changes = names.map((name) => [name, otherValues(name, DEFAULT_OPTIONS[name])[0]]);
      expect(await sightOf(withOptions(link, Object.fromEntries(changes))), `with another ${names}`).toEqual(sight);
    }
  });
}

testFromBlank("every option has a class, and all but some preferences enter a link to a screen", async ({ page }) => {
  const sightOf = await openWatched(page);
  const linked = new Set();
  for (const screen of Object.values(SCREENS)) {
    await page.setViewportSize(screen.viewport ?? { width: 1440, height: 900 });
    await sightOf(stateFor(screen));
    for (const name of Object.keys((await linkedState(page)).options)) linked.add(name);
  }
  for (const name of Object.keys(DEFAULT_OPTIONS)) {
    expect(["document", "view", "reader"], `the class of ${name}`).toContain(DECLARED[name].class);
  }
  expect(Object.keys(DEFAULT_OPTIONS).filter((name) => !linked.has(name))).toEqual([
    "theme",
    "projector",
    "earlierCsv",
  ]);
});
