// The mouse and touch on the picture.

import { kindOf } from "../../kinds/index.ts";
import { brief, counted, grouped, least, most } from "../../lib/numbers.ts";
import type { Selection } from "../../lib/selection.ts";
import { selectResult } from "../../model/lanes.ts";
import { pointAt } from "../../model/pointed.ts";
import { hover, selection, setOptions } from "../../model/state.ts";
import { pan, positionAt, zoom, zoomTo } from "../../model/view.ts";
import type { Point } from "../../scene/regions.ts";
import { holds, regionAt } from "../../scene/regions.ts";
import type { StageScene } from "../../scene/shapes.ts";

/** A press that moves less than this many pixels is a click. */
const SLIP = 4;

function range(a: bigint, b: bigint): Selection {
  return { type: "range", start: least(a, b), end: most(a, b) + 1n };
}

/** The exact count behind the shading at a point; nothing if there is none. */
function shadingAt({ shadings, textBox }: StageScene, { x, y }: Point): string {
  const shading = shadings.find((it) => holds({ ...textBox, y: it.y, height: it.height }, { x, y }));
  const position = positionAt(x / textBox.width);
  const cell = shading?.cells.find(({ start, end }) => start <= position && position < end);
  if (!shading || !cell) return "";
  const { words, isMirrored } = kindOf(shading.kind);
  const units =
    shading.least === shading.most ? brief(shading.least) : `${brief(shading.least)} to ${brief(shading.most)}`;
  const place = `${isMirrored ? "centred" : "starting"} in ${counted(cell.end - cell.start, "letter")} here`;
  return `Shaded: ${grouped(cell.count)} of ${words.unit} ${units}, ${place}`;
}

export function attachGestures(canvas: HTMLCanvasElement & { scene: StageScene }): void {
  const pointers = new Map<number, Point>();
  /** `anchor` is where a range began, if the press selects one. */
  let press: { from: Point; anchor?: bigint; isDrag: boolean } | undefined;

  const pointOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });
  const share = (x: number) => x / canvas.scene.textBox.width;
  const switchAt = (point: Point) => canvas.scene.switches.find((box) => holds(box, point));
  const targetAt = (point: Point, slack = 3): Selection | null => {
    if (!holds(canvas.scene.textBox, point)) return regionAt(canvas.scene, point, slack);
    return range(positionAt(share(point.x)), positionAt(share(point.x)));
  };

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    const from = pointOf(event);
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, from);
    const selects = pointers.size === 1 && (event.shiftKey || holds(canvas.scene.textBox, from));
    press = { from, anchor: selects ? positionAt(share(from.x)) : undefined, isDrag: pointers.size > 1 };
  };

  const hoverAt = (point: Point) => {
    const target = targetAt(point);
    const isPressable = target || switchAt(point);
    if (holds(canvas.scene.textBox, point)) canvas.style.cursor = "text";
    else canvas.style.cursor = isPressable ? "pointer" : "";
    canvas.title = target ? "" : shadingAt(canvas.scene, point);
    pointAt(target);
  };

  /** One finger has moved from `last` to `point`, and the other is at `other`. */
  const pinch = (last: Point, point: Point, other: Point) => {
    const spread = ({ x, y }: Point) => Math.max(SLIP, Math.hypot(x - other.x, y - other.y));
    zoom(spread(point) / spread(last), share((last.x + other.x) / 2));
    pan(share(last.x - point.x) / 2);
  };

  canvas.onpointermove = (event) => {
    const point = pointOf(event);
    const last = pointers.get(event.pointerId);
    if (!press || !last) {
      hoverAt(point);
      return;
    }
    press.isDrag ||= Math.hypot(point.x - press.from.x, point.y - press.from.y) > SLIP;
    if (!press.isDrag) return;
    hover.value = null;
    pointers.set(event.pointerId, point);
    const other = [...pointers.values()].find((it) => it !== point);
    if (other) pinch(last, point, other);
    else if (press.anchor === undefined) pan(share(last.x - point.x));
    else selection.value = range(press.anchor, positionAt(share(point.x)));
  };

  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (press && !press.isDrag && event.type === "pointerup") {
      const target = targetAt(press.from, event.pointerType === "touch" ? 14 : 3);
      const lane = switchAt(press.from);
      if (lane) setOptions({ resultTab: lane.kind });
      else if (target?.type === "result") selectResult(target.kind, target);
      else selection.value = target;
    }
    pointers.delete(event.pointerId);
    if (pointers.size === 0) press = undefined;
  };

  canvas.onpointerleave = () => (hover.value = null);

  canvas.ondblclick = (event) => {
    const target = targetAt(pointOf(event));
    if (target && target.type !== "range") zoomTo(target);
    else zoom(4, share(event.offsetX));
  };

  canvas.onwheel = (event) => {
    event.preventDefault();
    hover.value = null;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
    const across = event.deltaX * pixels;
    const down = event.deltaY * pixels;
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) pan(share(across || down));
    else {
      // A pinch on a touchpad arrives as small steps with Ctrl.
      const rate = event.altKey ? 0.023 : event.ctrlKey ? 0.01 : 0.003;
      zoom(Math.exp(-down * rate), share(event.offsetX));
    }
  };
}
