import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../../scripts/layers.mjs";

const REFUSED = [
  ["an import from a later layer", "model/a.ts", 'import { b } from "../ui/b.ts";', /model. must not import ui/],
  ["a type from a later layer", "engine/a.ts", 'import type { B } from "../model/b.ts";', /must not import model/],
  ["an inline type", "lib/a.ts", 'type B = import("../app/b.ts").B;', /must not import app/],
  ["a re-export", "lib/a.ts", 'export * from "../scene/b.ts";', /must not import scene/],
  ["another feature", "features/a/x/y.ts", 'import { b } from "../../b/b.ts";', /a must not import the feature b/],
  ["another feature, lazily", "features/a/a.ts", 'const b = () => import("../b/b.ts");', /the feature b/],
  ["a signal in a scene", "scene/a.ts", 'import { signal } from "@preact/signals";', /no signal/],
  ["a file outside the layers", "store/a.ts", "", /none of the layers/],
  ["registering on import", "features/a/a.ts", '\nscenes.set("a", scene);', /:2: this runs on import/],
  ["an effect on import", "model/a.ts", "const stop = effect(() => {});", /runs on import/],
  ["a subscription on import", "model/a.ts", "export const stop = source.subscribe(f);", /runs on import/],
];

for (const [name, file, text, fault] of REFUSED) {
  test(`the layer check refuses ${name}`, () => assert.match(faultsOf(file, text).join(), fault));
}

test("the layer check admits earlier layers, a feature's own files, and effects inside functions", () => {
  const text = `
    import { a } from "../../../model/a.ts";
    import { b } from "../b.ts";
    import { Slp } from "../../../../pkg/slp_playground.js";
    export const c = activity(() => effect(a));
    export function d() { b.subscribe(c); }`;
  assert.deepEqual(faultsOf("features/a/views/c.ts", text), []);
});
