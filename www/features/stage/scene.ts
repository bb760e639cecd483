// The picture of the current view. It is built from the latest answers, whichever view they were
// for, so moving never waits for a worker.

import { computed } from "@preact/signals";
import { Query } from "../../engine/query.ts";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { filterWords } from "../../kinds/options.ts";
import { least, most } from "../../lib/numbers.ts";
import type { Kind } from "../../lib/selection.ts";
import { textLength } from "../../model/grammar.ts";
import { isShown, lanes } from "../../model/lanes.ts";
import { overlays, pictures } from "../../model/picture.ts";
import { hovered, selected } from "../../model/pointed.ts";
import { numbering } from "../../model/positions.ts";
import { sessions } from "../../model/sessions.ts";
import { size, stage } from "../../model/stage.ts";
import { options } from "../../model/state.ts";
import { camera, visible } from "../../model/view.ts";
import { Axis } from "../../scene/band.ts";
import { axisWidth, type Content, compose } from "../../scene/compose.ts";
import type { Lane } from "../../scene/lanes/lane.ts";
import { treeRequest } from "../../scene/requests.ts";
import { type Scene, type StageScene, slideOf } from "../../scene/shapes.ts";
import { STRIPE } from "../../scene/text.ts";

export const tree = new Query(
  sessions.reader,
  "tree",
  () => ({ ...treeRequest(stage.value), normal: options.value.normalForm }),
  () => null,
);

export const letters = new Query(
  sessions.reader,
  "letters",
  () => {
    if (stage.value.axis.scale < STRIPE / 2) return null;
    // The margins are there for the next frames of a pan.
    const { start, end } = visible.value;
    const margin = (end - start) / 2n;
    return { start: most(0n, start - margin), end: least(textLength.value, end + margin) };
  },
  () => null,
);

function lane(kind: Kind): Lane {
  const { totals, marks } = lanes[kind];
  const progress = totals.progress.value;
  const percent = progress?.done === undefined ? "" : ` ${Math.floor(progress.done * 100)}%`;
  const failure = totals.failure.value ?? marks.failure.value;
  const isBehind = marks.progress.value !== undefined;
  const waiting = progress ? `${progress.stage}…${percent}` : "";
  const { words, look, isMirrored, settingsInWords } = kindOf(kind);
  return {
    kind,
    words,
    filters: filterWords(kind, options.value),
    settings: settingsInWords?.(options.value as never),
    look,
    isMirrored,
    total: totals.answer.value?.total,
    isBehind,
    content: failure?.message ?? marks.answer.value ?? waiting,
  };
}

const shownLanes = computed(() => KINDS.filter(isShown).map(lane));

function content(onPaper: boolean): Content {
  return {
    numbering: numbering.value,
    tree: tree.answer.value,
    letters: letters.answer.value,
    lanes: shownLanes.value,
    preferred: options.value.resultTab,
    overlays: overlays.all.value,
    lookOf: (kind) => kindOf(kind).look,
    pointed: { selected: selected.target.value, hovered: hovered.target.value },
    onPaper,
  };
}

export function treeScene(): StageScene {
  return compose(stage.value.axis, size.value, content(false));
}

function figure(forSlide: boolean): Scene {
  const sheet = forSlide ? slideOf(size.value) : size.value;
  const axis = new Axis(camera.value, visible.value, axisWidth(sheet, numbering.value));
  return compose(axis, sheet, content(true));
}

export const offeringPicture = pictures.offer(() => ({ name: "tree", scene: figure, showsStage: true }));
