// The lane of pieces and points: where its shapes lie, at any length and any zoom, and in every export.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { figure, markRow } from "../../www/features/algorithms/figure.ts";
import { toSvg } from "../../www/features/figures/svg.ts";
import { toTikz } from "../../www/features/figures/tikz.ts";
import { phrasesInView } from "../../www/features/repetitive/calls.ts";
import { columnStep, phrasePicture } from "../../www/features/repetitive/lane.ts";
import { kindOf } from "../../www/kinds/index.ts";
import { fibonacci } from "../../www/lib/grammars.ts";
import { Axis } from "../../www/scene/band.ts";
import { FRAME, Heading } from "../../www/scene/lanes/heading.ts";
import { palettes } from "../../www/scene/palette.ts";
import { drawPieceLane, heightOfRows } from "../../www/scene/pieces/draw.ts";
import { labelBox } from "../../www/scene/shapes.ts";
import { checkLabelsApart, labelsOf, sceneOf, textsOf } from "./scenes.mjs";

const WIDTH = 1000;
const EM = 16;
const HUGE = 10n ** 30n;
const PROJECTOR = { width: 672, height: 453, em: 17.6 };
const PHONE = { width: 354, height: 437, em: 14 };

const span = (start, end, more) => ({ start: BigInt(start), end: BigInt(end), ...more });

/** The shapes and regions of a lane of these rows, in a view of the letters from `start` up to `end`. */
function drawn(rows, { start, end }) {
  const axis = new Axis({ origin: start, offset: 0, across: Number(end - start) }, { start, end }, WIDTH);
  const lane = { title: "Lane", isSelectable: true, rows };
  const height = (FRAME + heightOfRows(lane)) * EM;
  const band = { axis, em: EM, top: 0, height, shapes: [], regions: [] };
  drawPieceLane(new Heading(band, WIDTH), lane, (kind) => kindOf(kind).look);
  return { width: WIDTH, height, shapes: band.shapes, regions: band.regions };
}

const pixels = (...values) => values.map((value) => Math.round(value) + 0);
const having = ({ shapes }, keep) => shapes.filter(keep);
const bars = (scene) =>
  having(scene, (it) => it.shape === "rect" && it.fill === "accent").map(({ x, width }) => pixels(x, x + width));
const ticks = (scene) => having(scene, ({ weight }) => weight === 2).flatMap(({ points }) => pixels(points[0]));
const zigzags = (scene) =>
  having(scene, ({ weight }) => weight === 1.1).map(({ points }) => pixels(points[0], points.at(-2)));
const arcs = (scene) => having(scene, ({ shape }) => shape === "arc");
const tips = (scene) => having(scene, ({ closed }) => closed).flatMap(({ points }) => pixels(points[0]));
const targets = ({ regions }) => regions.map(({ target }) => span(target.start, target.end));
const isCrowded = (scene) => textsOf(scene).includes("zigzag: too close to tell apart");

/** The sides of the view at which something fades. */
function faded(scene) {
  const veils = having(scene, ({ fill, opacity }) => fill === "paper" && opacity < 0.5);
  return [...new Set(veils.map(({ x }) => (x === 0 ? "left" : "right")))];
}

test("pieces and points lie on their letters, and pieces that abut are two", () => {
  const pieces = [span(2, 5), span(5, 6), span(7, 7), span(10, 12)];
  const points = [{ first: 0n, step: 5n, count: 4n }];
  const scene = drawn([{ pieces }, { points }, { points: [{ first: 9n, look: "dot" }] }], span(0, 10));
  assert.deepEqual(bars(scene), [
    [201, 499],
    [501, 599],
    [901, 999],
  ]);
  assert.deepEqual(ticks(scene), [0, 500, 1000]);
  assert.deepEqual(targets(scene), pieces.slice(0, 2));
  assert.deepEqual(faded(scene), []);
  assert.ok(!isCrowded(scene));
});

test("a lane has the very same shapes after 10^30 letters as near the start", () => {
  const sceneAt = (origin) => {
    const at = (start, end, more) => span(origin + BigInt(start), origin + BigInt(end), more);
    const rows = [
      { label: "bars", pieces: [at(-9, 3, { labels: ["cut"] }), at(4, 9, { look: "hollow", core: at(5, 6) })] },
      { pieces: [at(1, 4, { look: "left" }), at(0, 1, { look: "cross" }), at(30, 60, { look: "right" })] },
      { pieces: [at(3, 14, { look: "result", kind: "runs", unit: 3n })] },
      { points: [{ first: origin % 7n, step: 7n, count: HUGE }] },
      { arrows: [{ from: at(4, 5, { row: 0 }), to: at(1, 2, { row: 0 }) }] },
    ];
    return drawn(rows, at(0, 40));
  };
  const far = sceneAt(HUGE + 1n);
  assert.deepEqual(far.shapes, sceneAt(100n).shapes);
  assert.deepEqual(targets(far)[1], span(HUGE + 5n, HUGE + 10n));
});

test("one letter among 10^30 is seen, even between two long pieces", () => {
  const half = HUGE / 2n;
  const letter = span(half, half + 1n);
  const scene = drawn([{ pieces: [span(0, half), letter, span(half + 1n, HUGE)] }], span(0, HUGE));
  assert.deepEqual(bars(scene).at(-1), [499, 501]);
  assert.deepEqual(targets(scene).at(-1), letter);
  const gap = scene.shapes[scene.shapes.findLastIndex(({ fill }) => fill === "accent") - 1];
  assert.deepEqual([gap.fill, ...pixels(gap.x, gap.x + gap.width)], ["paper", 498, 502]);
});

test("thin pieces that would run together are a zigzag, and never look like one long piece", () => {
  const many = Array.from({ length: 101 }, (_, at) => span(20_000 + 100 * at, 20_001 + 100 * at));
  const lone = span(70_000, 70_001);
  const scene = drawn([{ pieces: [lone, ...many.toReversed()] }], span(0, 100_000));
  assert.deepEqual(zigzags(scene), [[199, 302]]);
  assert.deepEqual(bars(scene), [[699, 701]]);
  assert.deepEqual(targets(scene), [span(20_000, 30_001), lone]);
  assert.ok(isCrowded(scene));

  const near = drawn([{ pieces: many }], span(20_000, 21_000));
  assert.equal(bars(near).length, 10);
  assert.ok(!isCrowded(near));
});

test("at every zoom, each piece in view is drawn alone or in just one crowd", () => {
  const pieces = [];
  for (let at = 0, start = 0; at < 300; at++) {
    const length = 1 + ((at * at) % 17 === 1 ? 40 * at : at % 5);
    pieces.push(span(start, start + length));
    start += length + (at % 3) ** 5;
  }
  for (let across = 10; across < 1e6; across *= 3) {
    const view = span(700, 700 + across);
    const shown = targets(drawn([{ pieces }], view));
    for (const piece of pieces) {
      const isInView = piece.end > view.start && piece.start < view.end;
      const holders = shown.filter(({ start, end }) => start <= piece.start && piece.end <= end);
      assert.equal(holders.length, Number(isInView), `${piece.start} among ${across}`);
    }
  }
});

test("any number of points is a zigzag from the first to the last, until they can be told apart", () => {
  const rows = [{ points: [{ first: HUGE / 4n, step: 2n, count: HUGE / 4n }] }];
  const whole = drawn(rows, span(0, HUGE));
  assert.deepEqual([zigzags(whole), ticks(whole)], [[[250, 750]], []]);
  const last = (3n * HUGE) / 4n - 2n;
  const near = drawn(rows, span(last - 5n, last + 5n));
  assert.deepEqual([zigzags(near), ticks(near)], [[], [100, 300, 500]]);

  const singles = drawn([{ points: [{ first: 5000n }, { first: 5001n }, { first: 9000n }] }], span(0, 10_000));
  assert.deepEqual([zigzags(singles).length, ticks(singles)], [1, [900]]);
});

test("a piece fades at just those edges that it passes", () => {
  const view = span(HUGE, HUGE + 10n);
  const fadesOf = (start, end) => faded(drawn([{ pieces: [span(start, end)] }], view));
  assert.deepEqual(fadesOf(view.start, view.end), []);
  assert.deepEqual(fadesOf(view.start - 1n, view.end), ["left"]);
  assert.deepEqual(fadesOf(view.start, view.end + 1n), ["right"]);
  assert.deepEqual(fadesOf(0, 2n * HUGE), ["left", "right"]);
  assert.deepEqual(fadesOf(0, view.start), []);
});

test("an arrow has its head in the view only if it ends there", () => {
  const letter = (at) => span(at, at + 1, { row: 0 });
  const sceneWith = (from, to) => drawn([{}, { arrows: [{ from: letter(from), to: letter(to) }] }], span(100, 110));
  const inside = sceneWith(107, 102);
  assert.deepEqual(pixels(arcs(inside)[0].from, arcs(inside)[0].to, ...tips(inside)), [235, 765, 235]);
  for (const to of [99, 0]) assert.ok(tips(sceneWith(107, to))[0] <= -EM, `to ${to}`);
  assert.ok(tips(sceneWith(107, 110))[0] >= WIDTH + EM);
  assert.equal(arcs(sceneWith(500, 0)).length, 1);
  assert.deepEqual(arcs(sceneWith(99, 0)), []);

  const tipOf = (piece) => tips(drawn([{ pieces: [piece] }], span(0, HUGE)));
  assert.deepEqual(tipOf(span(HUGE / 2n, HUGE / 2n + 1n, { look: "right" })), [500]);
  assert.deepEqual(tipOf(span(HUGE / 4n, HUGE / 2n, { look: "left" })), [250]);
});

test("a cross is on its letter, or just past the arrow that it would hide, and clear of the row's label", () => {
  const pieces = [
    span(1000, 1001, { look: "cross" }),
    span(1001, 1004, { look: "left" }),
    span(1004, 1007, { look: "right" }),
    span(1007, 1008, { look: "cross" }),
  ];
  const crossesOf = (scene) => labelsOf(scene).flatMap(({ text, x }) => (text === "×" ? pixels(x) : []));
  assert.deepEqual(crossesOf(drawn([{ pieces }], span(1000, 1010))), [50, 750]);
  const far = drawn([{ label: "arms", pieces }], span(0, 2000));
  assert.deepEqual(crossesOf(far), [493, 511]);
  assert.equal(crossesOf(drawn([{ pieces }], span(0, 1008))).at(-1), 993);
  const atStart = [span(0, 3, { look: "right" }), span(3, 4, { look: "cross" })];
  assert.deepEqual(crossesOf(drawn([{ pieces: atStart }], span(0, HUGE))), [10]);
  assert.ok(labelsOf(far).find(({ text }) => text === "arms").x < 493 - EM / 2);
});

test("a row of another text keeps its own scale, and selects nothing in this one", () => {
  const here = span(2, 4, { row: 0 });
  const there = span((8n * HUGE) / 10n, (9n * HUGE) / 10n, { row: 2 });
  const link = { from: here, to: there, isLink: true };
  const scene = drawn([{ pieces: [here] }, { arrows: [link] }, { otherLength: HUGE, pieces: [there] }], span(0, 10));
  assert.deepEqual(bars(scene)[1], [801, 899]);
  const [{ points }] = having(scene, ({ weight }) => weight === 1.3);
  assert.deepEqual(pixels(points[0], points.at(-2)), [300, 850]);
  assert.deepEqual([targets(scene), tips(scene)], [[span(2, 4)], []]);
});

test("a piece bears the first of its labels that fits its visible part", () => {
  const labelIn = (view) => labelsOf(drawn([{ pieces: [span(100, 200, { labels: ["12: new", "12"] })] }], view))[1];
  assert.equal(labelIn(span(0, 1000)).text, "12: new");
  assert.equal(labelIn(span(0, 4000)).text, "12");
  assert.equal(labelIn(span(0, 10_000)), undefined);
  assert.ok(Math.abs(labelIn(span(180, 280)).x - 100) < 2);
});

test("a row's label leaves with its pieces, and a note stays", () => {
  const rows = [{ label: "seed", pieces: [span(5, 6)] }, { label: "A note." }];
  assert.deepEqual(textsOf(drawn(rows, span(0, 10))), ["Lane", "seed", "A note."]);
  assert.deepEqual(textsOf(drawn(rows, span(6, 16))), ["Lane", "A note."]);
});

test("a row's label never lies over its run, however much of the view that fills", () => {
  const slp = Slp.parse("S = (ab)^500000");
  for (const size of [PROJECTOR, PHONE]) {
    for (let margin = 0n; margin < 500_000n; margin += 50_000n) {
      const run = { start: margin, end: slp.length - margin, unit: 500_000n - margin };
      const overlay = { alone: true, lane: figure("A run", [markRow("period 1.54 × 10¹⁸", "runs", run)], 1) };
      const scene = sceneOf(slp, size, undefined, [], [overlay]);
      const label = labelBox(labelsOf(scene).find(({ text }) => text.startsWith("period")));
      assert.equal(arcs(scene).length, 2);
      for (const { from, to, y, rise } of arcs(scene)) {
        assert.ok(label.x + label.width <= from || label.x >= to || label.y + label.height <= y - rise, `${margin}`);
      }
    }
  }
});

test("labels are text in SVG and TikZ, whatever they hold", () => {
  const scene = drawn([{ label: "<b>&", pieces: [span(5, 9, { labels: ["50%\\"] })] }], span(0, 10));
  const svg = toSvg(scene, palettes.light);
  assert.match(svg, />&#60;b&#62;&#38;<\/text>/);
  assert.match(svg, />50%\\<\/text>/);
  const tikz = toTikz(scene, palettes.light);
  assert.ok(tikz.includes(String.raw`{\texttt{\char60}b\texttt{\char62}{\char38}};`));
  assert.ok(tikz.includes(String.raw`{50{\char37}\texttt{\char92}};`));
});

test("the phrases of LZ77 are plain data, and each is drawn or counted", () => {
  const slp = Slp.parse(fibonacci(100));
  for (const size of [PROJECTOR, PHONE]) {
    const { axis } = sceneOf(slp, size, undefined, []);
    const phrases = phrasesInView({ slp }, { ...axis.visible, step: columnStep(axis) });
    const overlay = structuredClone(phrasePicture(phrases, undefined, axis));
    const scene = sceneOf(slp, size, undefined, [], [overlay]);
    const shaded = Number.parseInt(
      textsOf(scene).find((text) => text.endsWith("shaded")),
      10,
    );
    const listed = scene.regions.filter(({ target }) => target.type === "range").length;
    assert.equal(BigInt(shaded + listed), BigInt(slp.countLz77()));
    assert.equal(arcs(scene).length, listed);
    checkLabelsApart(scene);
  }
});

test("a short arrow at either end of the text keeps its head in view", () => {
  const headOf = (piece) => having(drawn([{ pieces: [piece] }], span(0, HUGE)), ({ closed }) => closed)[0].points;
  const [rightTip, , rightNeck] = headOf({ ...span(0, 100), look: "right" });
  const [leftTip, , leftNeck] = headOf({ ...span(HUGE - 100n, HUGE), look: "left" });
  assert.deepEqual(pixels(rightNeck, rightTip, leftTip, leftNeck), [0, 3, WIDTH - 3, WIDTH]);
});
