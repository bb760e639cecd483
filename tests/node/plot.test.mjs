// The plot: its ticks, and that its lines and labels lie where their values say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { plotScene } from "../../www/scene/plot/plot.ts";
import { Scale, tickText } from "../../www/scene/plot/scale.ts";

const SIZE = { width: 400, height: 300, em: 16 };
const axis = (isLog) => ({ title: "title", isLog });
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const lines = ({ shapes }) => shapes.filter(({ shape, stroke }) => shape === "path" && stroke === "accent");

test("ticks are round, and as many as there is room for", () => {
  assert.deepEqual(new Scale([1, 13], true, false).ticks(6), [1, 2, 5, 10]);
  assert.deepEqual(new Scale([3, 2000], true, false).ticks(6), [1, 10, 100, 1000]);
  assert.deepEqual(new Scale([1, 3e20], true, false).ticks(5).map(tickText), ["1", "10⁵", "10¹⁰", "10¹⁵", "10²⁰"]);
  assert.deepEqual(new Scale([3, 47], false, false).ticks(5), [10, 20, 30, 40]);
  assert.deepEqual(new Scale([3, 4], false, true).ticks(9), [0, 1, 2, 3, 4]);
});

test("a function that is linear between its corners is curved on logarithmic axes", () => {
  const series = [{ points: points([1, 1000], [1000, 1]), paint: "accent", are: "corners" }];
  const scene = plotScene({ x: axis(true), y: axis(true), series }, SIZE);
  const [{ points: line }] = lines(scene);
  const frame = scene.textBox;
  assert(line.length > 100);
  for (let at = 0; at < line.length; at += 2) {
    const y = 1000 ** (1 - (line[at + 1] - frame.y) / frame.height);
    assert(Math.abs(scene.xAt(line[at]) + y - 1001) < 1e-6);
  }
});

test("a value that a logarithmic axis has no place for breaks the line", () => {
  const series = [{ points: points([1, 1], [2, 2], [3, 0], [4, 4], [5, 5]), paint: "accent" }];
  assert.equal(lines(plotScene({ x: axis(false), y: axis(true), series }, SIZE)).length, 2);
  assert.equal(lines(plotScene({ x: axis(false), y: axis(false), series }, SIZE)).length, 1);
});

test("no points, one point and 36 orders of magnitude all stay inside the picture", () => {
  for (const some of [points(), points([1, 1]), points([1, 2], [6e35, 6e35], [1e36, 1])]) {
    for (const isLog of [true, false]) {
      const series = [{ points: some, paint: "accent", are: "corners", name: "a line" }];
      const marks = some.map((point) => ({ ...point, paint: "ink", label: "here" }));
      const { shapes } = plotScene({ x: axis(isLog), y: axis(isLog), series, marks }, SIZE);
      const coordinates = shapes.flatMap(({ points, x, y }) => points ?? [x, y]);
      assert(coordinates.every((value, at) => value >= 0 && value <= (at % 2 ? SIZE.height : SIZE.width)));
    }
  }
});

test("a scale of fractions has ticks between whole numbers", () => {
  const ticks = (values, isLog) => new Scale(values, isLog, true).ticks(5).map(tickText);
  assert.deepEqual(ticks([0.2, 0.76], false), ["0", "0.2", "0.4", "0.6"]);
  assert.deepEqual(ticks([1, 2], false), ["0", "1", "2"]);
  assert.deepEqual(ticks([3e-8, 1], true), ["10⁻⁸", "10⁻⁶", "10⁻⁴", "0.01", "1"]);
});
