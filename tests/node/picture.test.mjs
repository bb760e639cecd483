// The scene of long texts: it samples nothing, and its axes say what they measure.
// SLP_TEST_FASTA=genomes.fasta adds a real collection to the made-up one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { laneDensity, laneList } from "../../pkg/slp_playground.js";
import { fibonacci, thueMorse } from "../../www/lib/grammars.ts";
import { least } from "../../www/lib/numbers.ts";
import { drawOverview } from "../../www/scene/overview.ts";
import { rulerOrigin } from "../../www/scene/ruler.ts";
import { checkLabelsApart, labelsOf, sceneOf, textsOf } from "./scenes.mjs";

const SIZES = [
  { width: 720, height: 560, em: 14 },
  { width: 1850, height: 900, em: 20 },
  { width: 360, height: 430, em: 14 },
];

/** 34 genomes of 10,400 letters that differ in a few, some with a stretch of unread letters. */
function collection() {
  let state = 1;
  const random = (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const ancestor = Array.from({ length: 10_400 }, () => "ACGT"[random(4)]);
  const genomes = Array.from({ length: 34 }, (_, at) => {
    const letters = ancestor.map((letter) => (random(300) === 0 ? "ACGT"[random(4)] : letter));
    if (at % 9 === 8) letters.fill("N", 100 * at, 130 * at);
    return `>isolate-${at + 1}\n${letters.join("")}\n`;
  });
  return new TextEncoder().encode(genomes.join(""));
}

const fromFasta = (bytes) => Slp.parse(Slp.fromFiles([{ name: "genomes.fasta", bytes }]).toString());
const TEXTS = {
  "a collection of genomes": () => fromFasta(collection()),
  "Fibonacci 100": () => Slp.parse(fibonacci(100)),
  "Thue–Morse 80": () => Slp.parse(thueMorse(79)),
};
if (process.env.SLP_TEST_FASTA) TEXTS["a real collection"] = () => fromFasta(readFileSync(process.env.SLP_TEST_FASTA));

const sum = (values) => values.reduce((a, b) => a + b, 0n);
const marksOf = ({ regions }, kind) => regions.map(({ target }) => target).filter((it) => it.kind === kind);
const shadingsOf = ({ shadings }, kind) => shadings.filter((it) => it.kind === kind);
const lengthOf = ({ start, end }) => end - start;

/** In each column, the marks and the shaded cells are as many as the engine counts there. */
function checkSums(slp, scene, { kind, isMirrored, content: { edges } }) {
  const anchors = marksOf(scene, kind).map(({ start, unit }) => (isMirrored ? start + unit - 1n : start));
  for (const [column, end] of edges.slice(1).entries()) {
    const start = edges[column];
    const drawn = BigInt(anchors.filter((anchor) => start <= anchor && anchor < end).length);
    const shaded = sum(shadingsOf(scene, kind).map(({ cells }) => cells[column].count));
    assert.deepEqual([drawn + shaded], laneDensity(slp, { kind }, { start, end }, 1), `${kind} at ${start}`);
  }
}

/** The marks are all the results of at least their least length. */
function checkNoSample(slp, scene, kind, span) {
  const marks = marksOf(scene, kind);
  if (marks.length === 0) return;
  const minLength = marks.map(lengthOf).reduce((a, b) => least(a, b));
  const names = (marks) => marks.map(({ start, end, unit }) => `${start}-${end}/${unit}`).sort();
  assert.deepEqual(names(marks), names(laneList(slp, { kind, minLength }, { ...span, limit: 1000 })), kind);
}

/** A cell is painted if it holds anything, and no paler than a cell of its row that holds clearly fewer. */
function checkTones({ shapes, axis }, { kind, y, height, cells }) {
  const strips = shapes.filter((it) => it.fill === kind && it.opacity > 0.1 && it.y > y && it.y < y + height);
  const wide = cells.slice(1, -1).map(({ start, end, count }) => {
    const x = (axis.x(start) + axis.x(end)) / 2;
    return { count, tone: strips.find((it) => it.x <= x && x < it.x + it.width)?.opacity ?? 0 };
  });
  for (const { count, tone } of wide) {
    assert.equal(tone > 0, count > 0n);
    assert.ok(wide.every((other) => other.count * 11n >= count * 10n || other.tone <= tone));
  }
}

for (const [name, make] of Object.entries(TEXTS)) {
  test(`what is drawn and shaded in each part of ${name} adds up to the engine's count there`, () => {
    const slp = make();
    for (const scene of [sceneOf(slp, SIZES[0]), sceneOf(slp, SIZES[1], undefined, ["runs"])]) {
      for (const lane of scene.lanes) checkSums(slp, scene, lane);
      assert.ok(scene.shadings.length > 0);
    }
  });

  test(`no zoom of ${name} samples, drops a result or lets labels overlap`, () => {
    const slp = make();
    const widths = [slp.length, slp.length / 7n, 30_000n, 700n, 90n, 24n];
    for (const [at, across] of widths.entries()) {
      const start = (slp.length - across) / 3n;
      const span = { start, end: start + across };
      const scene = sceneOf(slp, SIZES[at % SIZES.length], span);
      for (const { kind, content } of scene.lanes) {
        const shaded = sum(shadingsOf(scene, kind).flatMap(({ cells }) => cells.map(({ count }) => count)));
        assert.equal(BigInt(marksOf(scene, kind).length) + shaded, content.inView, `${kind} in ${across}`);
        checkNoSample(slp, scene, kind, span);
      }
      for (const shading of scene.shadings) checkTones(scene, shading);
      checkLabelsApart(scene);
    }
  });
}

test("a lane that shades has a key and a labelled axis, and records have names", () => {
  const texts = textsOf(sceneOf(TEXTS["a collection of genomes"](), SIZES[0]));
  assert.equal(texts.filter((text) => / (starts|centres) per [\d,]+ letters$/.test(text)).length, 3);
  for (const text of ["period", "root", "arm", "3–4", "#1 isolate-1", "#11 isolate-11"]) {
    assert.ok(texts.includes(text), text);
  }
});

test("at middle zoom, the stated origin and a tick's offset add up to its position", () => {
  const slp = TEXTS["Fibonacci 100"]();
  const digits = (text) => text.replace(/[⁰¹²³⁴-⁹]/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit));
  for (const across of [40n, 999n, 10n ** 5n, 9_999_999n, 10n ** 12n]) {
    const scene = sceneOf(slp, SIZES[0], { start: slp.length / 3n, end: slp.length / 3n + across }, []);
    const stated = textsOf(scene).find((text) => text.startsWith("offsets from"));
    const origin = BigInt(stated.replace(/\D/g, ""));
    assert.equal(rulerOrigin(scene.axis.visible, scene.numbering) + 1n, origin, "lists count from the same place");
    const ticks = labelsOf(scene).filter(({ text }) => text.startsWith("+"));
    assert.ok(ticks.length >= 3);
    for (const { text, x } of ticks) {
      const offset = BigInt(Number(digits(text.replace(" × 10", "e").replaceAll(",", ""))));
      assert.ok(Math.abs(scene.axis.x(origin + offset - 1n) + scene.axis.scale / 2 - x) < 0.01, text);
    }
  }
});

test("an empty lane is a line", () => {
  const scene = sceneOf(Slp.parse("S = (abc)^1000"), SIZES[0]);
  const title = labelsOf(scene).find(({ text }) => text === "Palindromes");
  assert.ok(scene.height - title.y < 1.1 * SIZES[0].em);
});

test("rules of a small tree have a colour each, and those of a large tree none", () => {
  const colours = (k) => {
    const { shapes, textBox } = sceneOf(Slp.parse(fibonacci(k)), SIZES[1], undefined, []);
    return new Set(shapes.filter((it) => it.radius && it.y < textBox.y).map(({ fill }) => fill));
  };
  assert.equal(colours(9).size, 9);
  assert.deepEqual([...colours(17)], ["plain"]);
});

test("the overview of a short text has no density", () => {
  const fills = (length) => {
    const strips = [{ paint: "runs", density: { start: 0n, end: length, counts: [1n, 2n] } }];
    const whole = { length, visible: { start: 0n, end: 8n }, selected: null, strips };
    return drawOverview(SIZES[0], whole).shapes.map(({ fill }) => fill);
  };
  assert.ok(!fills(32n).includes("runs"));
  assert.ok(fills(3200n).includes("runs"));
});

test("runs that pass both edges of the view are counted apart", () => {
  const scene = sceneOf(Slp.parse("S = (aab)^1000"), SIZES[0], { start: 300n, end: 312n }, ["runs"]);
  assert.ok(textsOf(scene).includes("4 in view; 1 more past both edges"));
});

test("however narrow a lane is, its key says by what it counts and no number is cut short", () => {
  const slp = TEXTS["Fibonacci 100"]();
  for (const width of [340, 354, 423, 506, 589, 672, 755, 838, 921]) {
    for (const em of [14, 17.6]) {
      const texts = textsOf(sceneOf(slp, { width, height: 40 * em, em }));
      const count = (pattern) => texts.filter((text) => pattern.test(text)).length;
      assert.deepEqual([count(/starts/), count(/centres/), count(/…/)], [2, 1, 0], `${width}, ${em}`);
      if (width >= 25 * em) assert.equal(count(/bars:/), 2, `${width}, ${em}`);
      if (width >= 28 * em) assert.equal(count(/bars: all ≥/), 2, `${width}, ${em}`);
    }
  }
});

test("results of nearly one length are not parted into bars and shading", () => {
  for (const power of [10n ** 4n, 10n ** 29n]) {
    const scene = sceneOf(Slp.parse(`S = a^${power - 1n}`), SIZES[0], undefined, ["palindromes"]);
    assert.deepEqual(marksOf(scene, "palindromes"), []);
    assert.ok(scene.shadings.length > 3);
  }
});

test("a lane greys just the parts of the view that its survey has not reached", () => {
  const greyed = (surveyed) => {
    const scene = sceneOf(Slp.parse("S = (aab)^1000"), SIZES[0], { start: 0n, end: 300n }, ["runs"], [], surveyed);
    const parts = scene.shapes.filter(({ fill, y }) => fill === "well" && y > scene.textBox.y);
    return parts.map(({ x, width }) => [x, x + width].map((side) => Math.round(side / scene.axis.scale)).join("–"));
  };
  assert.deepEqual(greyed(), []);
  assert.deepEqual(greyed({ start: 100n, end: 250n }), ["0–100", "250–300"]);
});
