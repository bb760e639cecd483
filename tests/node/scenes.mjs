// Scenes of the stage as the page builds them, without a browser.
import assert from "node:assert/strict";
import { Explorer, laneTotals } from "../../pkg/slp_playground.js";
import { KINDS, kindOf } from "../../www/kinds/index.ts";
import { Numbering } from "../../www/lib/numbering.ts";
import { survey } from "../../www/model/calls/lanes.ts";
import { Axis } from "../../www/scene/band.ts";
import { axisWidth, compose } from "../../www/scene/compose.ts";
import { laneRequest, treeRequest } from "../../www/scene/requests.ts";
import { labelBox } from "../../www/scene/shapes.ts";

/** The scene that the page builds for this span of the text, from surveys of the same span or of an earlier one. */
export function sceneOf(
  slp,
  size,
  span = { start: 0n, end: slp.length },
  kinds = KINDS,
  overlays = [],
  surveyed = span,
) {
  const explorer = new Explorer(slp);
  const numbering = new Numbering(slp.length, 1n, explorer.facts().records);
  const view = { origin: span.start, offset: 0, across: Number(span.end - span.start) };
  const stage = { axis: new Axis(view, span, axisWidth(size, numbering)), size, numbering, lanes: kinds.length };
  const lanes = kinds.map((kind) => ({
    ...kindOf(kind),
    kind,
    total: laneTotals(slp, { kind }).total,
    content: survey({ slp }, { lane: { kind }, request: { ...laneRequest(stage), ...surveyed } }),
  }));
  const tree = explorer.tree(treeRequest(stage));
  const lookOf = (kind) => kindOf(kind).look;
  const content = { numbering, tree, lanes, preferred: kinds[0], overlays, lookOf, pointed: {} };
  const scene = compose(stage.axis, size, content);
  return { ...scene, axis: stage.axis, numbering, lanes: scene.switches.length > 0 ? lanes.slice(0, 1) : lanes };
}

export const labelsOf = ({ shapes }) => shapes.filter(({ shape }) => shape === "text");
export const textsOf = (scene) => labelsOf(scene).map(({ text }) => text);

export function checkLabelsApart(scene) {
  const boxes = labelsOf(scene)
    .map((label) => ({ ...labelBox(label), text: label.text, isInTree: label.y < scene.textBox.y }))
    .filter(({ x, width, isInTree }) => !isInTree || (x + width > 0 && x < scene.axis.width));
  const overlap = (a, b, from, side) => Math.min(a[from] + a[side], b[from] + b[side]) - Math.max(a[from], b[from]);
  for (const [at, a] of boxes.entries()) {
    const other = boxes
      .slice(0, at)
      .find((b) => overlap(a, b, "x", "width") > 0.1 && overlap(a, b, "y", "height") > 0.1);
    assert.equal(other?.text, undefined, `it lies over “${a.text}”`);
  }
}
