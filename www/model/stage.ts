// The size of the picture, and what follows from it and from the view.

import { computed, signal } from "@preact/signals";
import { KINDS } from "../kinds/index.ts";
import { shownOption } from "../kinds/options.ts";
import { Axis } from "../scene/band.ts";
import { axisWidth } from "../scene/compose.ts";
import type { Stage } from "../scene/requests.ts";
import type { Size } from "../scene/shapes.ts";
import { numbering } from "./positions.ts";
import { options } from "./state.ts";
import { camera, visible } from "./view.ts";

export const size = signal<Size>({ width: 800, height: 600, em: 14 });

/** All of the stage that keeps still while the view moves. */
export const layout = computed<Omit<Stage, "axis">>(() => ({
  size: size.value,
  numbering: numbering.value,
  lanes: KINDS.filter((kind) => options.value[shownOption(kind)]).length,
}));

export const stage = computed<Stage>(() => ({
  ...layout.value,
  axis: new Axis(camera.value, visible.value, axisWidth(size.value, numbering.value)),
}));
