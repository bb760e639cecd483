// The picture of the current view. It is built from the latest answers, whichever view they were
// for, so moving never waits for a worker.

import { computed, signal } from "@preact/signals";
import { least, most } from "../format/numbers.ts";
import { lanes } from "../results/lanes.ts";
import { Axis } from "../scene/band.ts";
import { compose, TREE_SHARE } from "../scene/compose.ts";
import type { Lane } from "../scene/lane.ts";
import { overlays } from "../scene/overlay.ts";
import type { Scene } from "../scene/shapes.ts";
import { STRIPE } from "../scene/text.ts";
import { hovered, selected } from "../selection/pointed.ts";
import { textLength } from "../store/grammar.ts";
import { Query } from "../store/query.ts";
import { KINDS, type Kind, options } from "../store/state.ts";
import { camera, visible } from "../store/view.ts";
import type { Size } from "../ui/useScene.ts";
import { sessions } from "../worker/session.ts";

export const size = signal<Size>({ width: 800, height: 600, em: 14 });

const axis = computed(() => new Axis(camera.value, visible.value, size.value.width));
const shownKinds = () => KINDS.filter((kind) => options.value[`${kind}Shown`]);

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
    density: strip.value,
    content: failure?.message ?? marks.answer.value ?? (progress ? `${progress.stage}…${percent}` : ""),
  };
}

export function treeScene(onPaper = false): Scene {
  return compose(axis.value, size.value.height, size.value.em, {
    tree: tree.answer.value,
    letters: letters.answer.value,
    lanes: shownKinds().map(lane),
    overlays: overlays.value,
    pointed: [selected.target.value, hovered.target.value],
    onPaper,
  });
}

/** The pictures of other centre tabs, by the tab's id. A tab adds its own when its code is loaded. */
export const tabScenes = new Map<string, () => Scene>();

/** What the centre pane shows now, for a figure; the tree for a tab that has no picture. */
export function currentScene(): Scene {
  return tabScenes.get(options.value.centreTab)?.() ?? treeScene(true);
}
