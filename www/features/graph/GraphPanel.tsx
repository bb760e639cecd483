import { computed, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { Query } from "../../engine/query.ts";
import { counted } from "../../lib/numbers.ts";
import { overlays, pictures } from "../../model/picture.ts";
import { pointAt } from "../../model/pointed.ts";
import { sessions } from "../../model/sessions.ts";
import { hover, options, selection } from "../../model/state.ts";
import { regionAt } from "../../scene/regions.ts";
import type { Box, Scene } from "../../scene/shapes.ts";
import { NormalFormSwitch, Readout } from "../../ui/Readout.tsx";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { createRoom, useScrollingScene } from "../../ui/useScrollingScene.ts";
import { arrange } from "./arrange.ts";
import { drawGraph } from "./draw.ts";
import { currentRule, forgettingTrail, goToStart, KEY_HELP, onKey, trail } from "./walk.ts";
import "./graph.css";

const graph = new Query(
  sessions.reader,
  "neighbourhood",
  () => {
    const rule = currentRule();
    const origin = trail.value?.to === rule ? trail.value.origin : undefined;
    return { rule, origin, normal: options.value.normalForm };
  },
  () => null,
);

const room = createRoom();
const drawing = computed(() => arrange(graph.answer.value?.vertices ?? [], room.size.value));
const isWhole = computed(() => graph.answer.value?.vertices.length === graph.answer.value?.count);

function graphScene(): Scene {
  const lit = new Map(overlays.all.value.flatMap(({ rules = [] }) => rules.map(({ rule, paint }) => [rule, paint])));
  const rings = new Map(overlays.all.value.flatMap(({ nodes = [] }) => nodes.map(({ rule, paint }) => [rule, paint])));
  // A part that only the normal form has is shown by its written rule.
  const focus = graph.answer.value?.focus;
  const paint = rings.get(currentRule() ?? -1);
  if (focus !== undefined && paint && !drawing.value.boxes.some(({ vertex }) => vertex.rule === currentRule())) {
    rings.set(focus, paint);
  }
  return drawGraph(drawing.value, { lit, rings });
}

const offeringPicture = pictures.offer(() => ({ scene: graphScene }));

/** Brings a box to the middle of the frame, unless it is well within it. */
function scrollTo(frame: HTMLElement, box: Box): void {
  const above = box.y - frame.scrollTop;
  const isInSight = above >= box.height && above <= frame.clientHeight - 2 * box.height;
  if (!isInSight) frame.scrollTop = box.y - frame.clientHeight / 2;
}

function Picture() {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement & { scene: Scene }>(null);
  useScrollingScene(frame, canvas, room, graphScene);
  useSignalEffect(() => {
    const { boxes, width, height } = drawing.value;
    const focused = boxes.find(({ vertex }) => vertex.rule === graph.answer.value?.focus);
    if (!frame.current || !canvas.current) return;
    Object.assign(canvas.current.style, { width: `${width}px`, height: `${height}px` });
    if (focused && currentRule() !== null) scrollTo(frame.current, focused);
  });
  const targetOf = ({ offsetX: x, offsetY: y }: MouseEvent) =>
    canvas.current && regionAt(canvas.current.scene, { x, y }, 8);
  return (
    <div
      ref={frame}
      class="graph"
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys itself
      tabIndex={0}
      aria-label={`Rule graph. ${KEY_HELP}`}
      onKeyDown={onKey}
    >
      <canvas
        ref={canvas}
        onClick={(event) => {
          selection.value = targetOf(event) ?? (isWhole.peek() ? null : selection.peek());
          hover.value = null;
        }}
        onPointerMove={(event) => {
          event.currentTarget.style.cursor = targetOf(event) ? "pointer" : "";
          pointAt(targetOf(event));
        }}
        onPointerLeave={() => pointAt(null)}
      />
    </div>
  );
}

function Extent() {
  if (!graph.answer.value) return null;
  const { vertices, count, focus } = graph.answer.value;
  if (isWhole.value) return <span class="hint">All {counted(count, "rule")}</span>;
  return (
    <span class="hint">
      {vertices.length} of {counted(count, "rule")}, around{" "}
      <bdi>{vertices.find(({ rule }) => rule === focus)?.name}</bdi>. ↑ and ↓ count the neighbours left out.
    </span>
  );
}

export function GraphPanel() {
  useActive(forgettingTrail, graph, offeringPicture);
  return (
    <div class="stage">
      <div class="row">
        <button type="button" title="Select the start rule (Home)" onClick={goToStart}>
          Start rule
        </button>
        <NormalFormSwitch />
        <Extent />
      </div>
      <Status task={graph} retry={() => graph.retry()} />
      <Picture />
      <Readout>Rules point to those they use. Click, or use the arrow keys.</Readout>
    </div>
  );
}
