// The layout of the rule graph.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { Explorer } from "../../pkg/slp_playground.js";
import { arrange } from "../../www/features/graph/arrange.ts";
import { neighbourhood } from "../../www/features/graph/calls.ts";

test("fifty rules are all placed, apart and within the width, on a phone too", () => {
  const slp = Slp.parse(String(Slp.generate("random", 48)));
  const { vertices } = neighbourhood({ slp, explorer: new Explorer(slp) }, { rule: null, normal: false });
  for (const width of [350, 700, 1400]) {
    const { boxes, height } = arrange(vertices, { width, height: 600, em: 14 });
    assert.equal(boxes.length, 50);
    for (const box of boxes) {
      const touching = boxes.filter((it) => it.y === box.y && it.x < box.x + box.width && box.x < it.x + it.width);
      assert.deepEqual(touching, [box]);
      assert(box.x >= 0 && box.x + box.width <= width && box.y >= 0 && box.y + box.height <= height);
    }
  }
});
