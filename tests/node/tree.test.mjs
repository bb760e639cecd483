// The tree in the scene: its names, its colours and its room.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { figure } from "../../www/features/algorithms/figure.ts";
import { fibonacci, squareFree, thueMorse } from "../../www/lib/grammars.ts";
import { holds } from "../../www/scene/regions.ts";
import { checkLabelsApart, labelsOf, sceneOf } from "./scenes.mjs";

const LARGE_TYPE = { width: 672, height: 453, em: 17.6 };
const PHONE = { width: 354, height: 437, em: 14 };

const pillsOf = ({ shapes, textBox }) => shapes.filter((it) => it.radius && it.y < textBox.y);
const namesOf = (scene) => labelsOf(scene).filter(({ y }) => y < scene.textBox.y);
const nameOn = (scene, pill) =>
  namesOf(scene)
    .flatMap((label) => (holds(pill, label) ? label.text : []))
    .join("");

test("a rule has one colour, also under a trimmed item", () => {
  const source = "X1 = a; X2 = b; X3 = X1 X2; X4 = X3 X3; X5 = X3 X4; S = X5^[2] X5";
  const scene = sceneOf(Slp.parse(source), LARGE_TYPE, undefined, []);
  const coloured = new Set(pillsOf(scene).map((pill) => `${nameOn(scene, pill)} ${pill.fill}`));
  const written = ["X1 tint0", "X2 tint1", "X3 tint2", "X4 tint3", "X5 tint4", "S tint5"];
  assert.deepEqual([...coloured].sort(), [...written, "S.1 plain"].sort());
});

test("every triangle of a folded tree has a name", () => {
  for (const source of [squareFree(99), fibonacci(100), thueMorse(79)]) {
    for (let width = 300; width < 1300; width += 53) {
      const scene = sceneOf(Slp.parse(source), { ...LARGE_TYPE, width }, undefined, []);
      const triangles = scene.shapes.filter(({ closed, fill }) => closed && fill);
      assert.ok(triangles.length > 1);
      for (const { points } of triangles) {
        const isNamed = pillsOf(scene).some(
          (pill) => holds(pill, { x: points[0], y: points[1] }) && nameOn(scene, pill),
        );
        assert.ok(isNamed, `at ${points[0]} of ${width}`);
      }
    }
  }
});

test("on a phone, the leaves of 21 to 32 letters have names whose stem and index can both be read", () => {
  const fibonacci100 = Slp.parse(fibonacci(100));
  const scenes = [
    sceneOf(Slp.parse(thueMorse(4)), PHONE),
    sceneOf(Slp.parse(fibonacci(8)), PHONE),
    sceneOf(fibonacci100, { ...PHONE, height: 285 }, { start: 10n ** 20n, end: 10n ** 20n + 26n }, []),
  ];
  for (const scene of scenes) {
    const leaves = scene.regions.filter(({ target }) => target.type === "node" && target.end - target.start === 1n);
    assert.equal(leaves.length, scene.axis.view.across);
    const labels = namesOf(scene).filter((label) => leaves.some((leaf) => holds(leaf, label, -3)));
    assert.equal(labels.length, 2 * leaves.length);
    assert.ok(labels.every(({ size }) => size >= 9));
    checkLabelsApart(scene);
  }
});

test("a tree that reaches the letters names them at every height", () => {
  const slp = Slp.parse(fibonacci(100));
  for (let height = 150; height < 300; height += 7) {
    const scene = sceneOf(slp, { ...PHONE, height }, { start: 10n ** 20n, end: 10n ** 20n + 26n }, []);
    const inside = pillsOf(scene).filter(({ x, width }) => x > 12 && x + width < scene.axis.width - 12);
    assert.ok(inside.length > 0 && inside.every((pill) => nameOn(scene, pill)), `${height}`);
  }
});

test("names take the height of low rows where there is width", () => {
  const stepper = { alone: true, lane: figure("Owner", [], 5) };
  const scene = sceneOf(Slp.parse(fibonacci(7)), { width: 1235, height: 359, em: 17.6 }, undefined, [], [stepper]);
  const stems = namesOf(scene).filter(({ text }) => text === "X");
  assert.ok(stems.length > 0 && stems.every(({ size }) => size >= 14));
});

test("the root is at the top, however few levels the tree has", () => {
  for (const source of ["S = aabbaabbc", "S = a", "S = (abc)^1000"]) {
    for (const kinds of [undefined, []]) {
      const scene = sceneOf(Slp.parse(source), { width: 1400, height: 900, em: 14 }, undefined, kinds);
      const { y } = pillsOf(scene)[0];
      assert.ok(y > 3 && y < 20, `${source}: ${y}`);
    }
  }
});

test("a short text with room to spare is drawn larger, and one without is not", () => {
  const letterSize = (source) => {
    const { textBox } = sceneOf(Slp.parse(source), { width: 1250, height: 600, em: 20 });
    return textBox.height;
  };
  const usual = letterSize("S = (ab)^100");
  assert.equal(letterSize(fibonacci(8)), usual);
  assert.ok(letterSize("S = abab") >= 1.5 * usual);
});

test("the letters of every node of a lit rule are marked", () => {
  const slp = Slp.parse("S = A A c A; A = ab");
  const { rule } = sceneOf(slp, PHONE).regions.find(({ target }) => target.end - target.start === 2n).target;
  const scene = sceneOf(slp, PHONE, undefined, [], [{ rules: [{ rule, paint: "lit" }] }]);
  const washes = scene.shapes.filter(({ fill, y }) => fill === "lit" && y === scene.textBox.y);
  const starts = washes.map(({ x }) => Math.round(x / scene.axis.scale));
  assert.deepEqual(starts, [0, 2, 5]);
});

test("children that are out of view have a dashed edge on their side", () => {
  const slp = Slp.parse("S = W^1000; W = ab");
  const sides = (start) => {
    const { shapes } = sceneOf(slp, PHONE, { start, end: start + 12n }, []);
    return shapes.filter(({ dashed }) => dashed).map(({ points }) => (points[2] === 0 ? "left" : "right"));
  };
  assert.deepEqual([0n, 500n, 1988n].map(sides), [["right"], ["left", "right"], ["left"]]);
});

test("the way down to a ringed node can be thickened", () => {
  const slp = Slp.parse(fibonacci(7));
  const leaf = { rule: 1, start: 11n, end: 12n, paint: "ink", hasPath: true };
  const { shapes } = sceneOf(slp, LARGE_TYPE, undefined, [], [{ nodes: [leaf] }]);
  // From X7 by X5 and X3 to X2.
  assert.equal(shapes.filter(({ shape, stroke }) => shape === "path" && stroke === "ink").length, 3);
});

test("a stacked name keeps off the node under it", () => {
  const scene = sceneOf(Slp.parse(squareFree(3)), PHONE);
  assert.ok(pillsOf(scene).every((pill) => nameOn(scene, pill)));
  checkLabelsApart(scene);
  for (const pill of pillsOf(scene)) {
    const foot = { x: pill.x + pill.width / 2, y: pill.y + pill.height };
    assert.deepEqual(
      pillsOf(scene).filter((other) => other !== pill && holds(other, foot)),
      [],
    );
  }
});
