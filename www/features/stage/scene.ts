// The picture of the current view. It is built from the latest answers, whichever view they were
// for, so moving never waits for a worker.

import { computed, signal } from "@preact/signals";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { least, most } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { isShown, lanes } from "../../model/lanes.ts";
import { overlays, pictures } from "../../model/picture.ts";
import { hovered, selected } from "../../model/pointed.ts";
import { numbering } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { options } from "../../model/state.ts";
import { camera, visible } from "../../model/view.ts";
import { Axis } from "../../scene/band.ts";
import { compose, TREE_SHARE } from "../../scene/compose.ts";
import type { Lane } from "../../scene/lane.ts";
import type { Scene, Size } from "../../scene/shapes.ts";
import { STRIPE } from "../../scene/text.ts";

export const size = signal<Size>({ width: 800, height: 600, em: 14 });

const axis = computed(() => new Axis(camera.value, visible.value, size.value.width));
const shownKinds = () => KINDS.filter(isShown);

export const tree = new Query(
  sessions.reader,
  "tree",
  () => {
    const [{ scale }, { height, em }] = [axis.value, size.value];
    // With room for a dot over each letter, the tree is drawn down to them.
    const grain = scale >= 0.75 * em ? 1n : BigInt(Math.ceil((3.4 * em) / scale));
    const rows = (height * TREE_SHARE) / (TREE_SHARE + shownKinds().length) / em;
    return {
      ...visible.value,
      grain,
      depth: Math.ceil(rows * (grain > 1n ? 0.6 : 2)),
      normal: options.value.normalForm,
    };
  },
  () => null,
);

export const letters = new Query(
  sessions.reader,
  "letters",
  () => {
    if (axis.value.scale < STRIPE / 2) return null;
    // The margins are there for the next frames of a pan.
    const { start, end } = visible.value;
    const margin = (end - start) / 2n;
    return { start: most(0n, start - margin), end: least(textLength.value, end + margin) };
  },
  () => null,
);

function lane(kind: Kind): Lane {
  const { totals, marks, strip } = lanes[kind];
  const progress = totals.progress.value;
  const percent = progress?.done === undefined ? "" : ` ${Math.floor(progress.done * 100)}%`;
  const failure = totals.failure.value ?? marks.failure.value;
  return {
    kind,
    words: kindOf(kind).words,
    look: kindOf(kind).look,
    density: strip.value,
    content: failure?.message ?? marks.answer.value ?? (progress ? `${progress.stage}…${percent}` : ""),
  };
}

export function treeScene(onPaper = false, height = size.value.height): Scene {
  return compose(axis.value, height, size.value.em, {
    numbering: numbering.value,
    tree: tree.answer.value,
    letters: letters.answer.value,
    lanes: shownKinds().map(lane),
    overlays: overlays.all.value,
    pointed: [selected.target.value, hovered.target.value],
    onPaper,
  });
}

/** In ems: the lowest figure in which the tree and three lanes stay legible. */
const LOWEST = 30;

/** For a slide, the tree is laid out twice as wide as high, to leave room for a title. */
function figure(forSlide: boolean): Scene {
  const { width, height, em } = size.value;
  return treeScene(true, forSlide ? Math.round(Math.max(width / 2, LOWEST * em)) : height);
}

export const offeringPicture = pictures.offer(() => ({ scene: figure, fitsSlide: true }));
