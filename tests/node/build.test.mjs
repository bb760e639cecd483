// The steps of the compressors, as Build tells and draws them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { buildFrame } from "../../www/features/compress/calls.ts";
import { captionOf } from "../../www/features/compress/caption.ts";
import { figureScene } from "../../www/features/compress/figure.ts";
import { forestScene } from "../../www/features/compress/forest.ts";
import { pairList } from "../../www/features/compress/lists.ts";
import { quoted, sourceOf } from "../../www/features/compress/source.ts";
import { LONGEST_STEPPED } from "../../www/features/compress/stepping.ts";
import { STEPPED_METHODS } from "../../www/model/build.ts";

const TEXTS = ["a", "aaaaaaaaa", "how much wood would a woodchuck chuck", 'R1 "R1" \\ 1\n1\t🧬\u200b🧬\u200b#'];

const frame = (text, method, done) => buildFrame(undefined, { text, method, done });
const frames = (text, method) =>
  Array.from({ length: frame(text, method, 0).total + 1 }, (_, done) => frame(text, method, done));
const said = (shown) =>
  captionOf(shown, 1n)
    .map((part) => part.symbols ?? part)
    .join("");

test("the last step of each method is a grammar for the text", () => {
  for (const text of TEXTS) {
    assert.equal(Slp.parse(`S = ${quoted(text)}`).extract(), text);
    for (const method of STEPPED_METHODS) {
      assert.equal(Slp.parse(sourceOf(frames(text, method).at(-1).step)).extract(), text);
    }
  }
});

test("RePair's table puts first the pair that the next round replaces, with its count", () => {
  for (const text of TEXTS) {
    const all = frames(text, "repair");
    for (const [done, after] of all.slice(1).entries()) {
      const { left, right, state } = pairList(all[done]).rows[0];
      assert.equal(state, "next");
      assert(said(after).includes(`: ${left} occurred ${right} times`), said(after));
    }
    assert.deepEqual(pairList(all.at(-1)).rows, []);
  }
});

test("the pairs that occur once are counted under the table", () => {
  const note = (text) => pairList(frame(text, "repair", 0)).note;
  assert.deepEqual(["abab", "ababc", "abc"].map(note), [
    "1 more occurs once",
    "2 more occur once",
    "None occurs twice",
  ]);
});

test("a step is of the text and the method that are asked for, whatever came before", () => {
  const asked = [
    ["abab", "repair"],
    ["abab", "lz78"],
    ["ababcd", "lz78"],
    ["abab", "repair"],
  ];
  assert.deepEqual(
    asked.map(([text, method]) => frame(text, method, 0).total),
    [1, 3, 5, 1],
  );
});

test("Sequitur says why each rule is made, reused and removed", () => {
  assert.deepEqual(frames("abcdbcabcd", "sequitur").map(said).slice(10), [
    "It reads c. Now b c occurs again, though it has a rule.",
    "Reused rule: b c is already R1. Now a R1 occurs twice.",
    "New rule: R2 replaces both a R1.",
    "It reads d. Now R2 d occurs twice.",
    "New rule: R3 replaces both R2 d. Now R2 is used only once.",
    "Removed rule: a R1 takes the place of R2. The text is read, and has 2 rules besides S.",
  ]);
});

test("every node is named inside the picture, and no two names meet", () => {
  const nodesUnder = (items, rules) =>
    items.flatMap((item) => {
      const rule = rules.find(({ number }) => number === item);
      return rule ? [`R${item}`, ...nodesUnder(rule.items, rules)] : [];
    });
  const shown = TEXTS.flatMap((text) => STEPPED_METHODS.flatMap((method) => frames(text, method)));
  for (const size of [
    { width: 880, height: 330, em: 17.6 },
    { width: 350, height: 200, em: 14 },
  ]) {
    for (const it of shown) {
      const { shapes, width, height } = forestScene(it, size);
      const names = shapes.filter(({ text, mono }) => !mono && /^R\d+$/.test(text));
      assert.deepEqual(names.map(({ text }) => text).sort(), nodesUnder(it.step.sequence, it.step.rules).sort());
      for (const [at, a] of names.entries()) {
        assert(a.x > 0 && a.x < width && a.y > a.size / 2 && a.y < height && a.size >= 0.6 * size.em);
        const meets = (b) => Math.abs(a.y - b.y) < a.size && Math.abs(a.x - b.x) < 0.6 * a.size * a.text.length;
        assert(!names.slice(at + 1).some(meets), said(it));
      }
    }
  }
});

test("a position that a caption cites is numbered under its letter, from 0 or from 1", () => {
  const size = { width: 350, height: 200, em: 14 };
  const shown = [...TEXTS, `${"abracadabra, ".repeat(9)}cadabra, a`].flatMap((text) => frames(text, "lz77"));
  for (const base of [0n, 1n]) {
    for (const it of shown.filter(({ step }) => Number.isInteger(step.phrases.at(-1)?.source))) {
      const [, cited] = /position (\d+)/.exec(captionOf(it, base).join(""));
      const { shapes, textBox } = forestScene(it, size, base);
      const letter = shapes.filter(({ mono }) => mono)[Number(BigInt(cited) - base)];
      const isUnderLetter = ({ x, y }) => Math.abs(x - letter.x) < 0.01 && y > textBox.y + textBox.height;
      const [nearest] = shapes.filter((shape) => shape.text && isUnderLetter(shape));
      assert.deepEqual([nearest.text, nearest.bold], [cited, true]);
    }
  }
});

test("a figure holds the rules and the table beside the forest", () => {
  const { shapes } = figureScene(frame("abcabc", "repair", 1), { width: 600, height: 300, em: 14 });
  const texts = shapes.map(({ text }) => text);
  assert(texts.some((text) => /^R1 = . .$/.test(text)));
  assert(texts.some((text) => /R1.* × 2$/.test(text)));
});

test("the page's limit on a stepped text is the engine's", () => {
  assert.equal(frame("a".repeat(LONGEST_STEPPED), "lz77", 0).total, 2);
  assert.throws(() => frame("a".repeat(LONGEST_STEPPED + 1), "lz77", 0), { kind: "limit" });
});
