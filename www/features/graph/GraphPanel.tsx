import { computed, signal, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Query } from "../../engine/query.ts";
import { counted } from "../../lib/numbers.ts";
import { overlays, pictures } from "../../model/picture.ts";
import { pointAt } from "../../model/pointed.ts";
import { sessions } from "../../model/sessions.ts";
import { hover, options, selection } from "../../model/state.ts";
import { regionAt } from "../../scene/regions.ts";
import type { Scene, Size } from "../../scene/shapes.ts";
import { NormalFormSwitch, Readout } from "../../ui/Readout.tsx";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { useScene } from "../../ui/useScene.ts";
import { arrange, drawGraph } from "./draw.ts";
import { currentRule, forgettingTrail, goToStart, KEY_HELP, onKey, trail } from "./walk.ts";
import "./graph.css";

const graph = new Query(
  sessions.reader,
  "neighbourhood",
  () => {
    const [{ centreTab, normalForm: normal }, rule, last] = [options.value, currentRule(), trail.value];
    return centreTab === "graph" ? { rule, normal, origin: last?.to === rule ? last.origin : undefined } : null;
  },
  () => null,
);

/** The canvas is as high as the graph, so the height that there is to fill is that of its frame. */
const [canvasSize, frameHeight] = [signal<Size>({ width: 800, height: 600, em: 14 }), signal(600)];
const [width, em] = [computed(() => canvasSize.value.width), computed(() => canvasSize.value.em)];
const drawing = computed(() =>
  arrange(graph.answer.value?.vertices ?? [], { width: width.value, height: frameHeight.value, em: em.value }),
);

function graphScene(): Scene {
  const lit = new Map(overlays.all.value.flatMap(({ rules = [] }) => rules.map(({ rule, paint }) => [rule, paint])));
  const rings = new Map(overlays.all.value.flatMap(({ nodes = [] }) => nodes.map(({ rule, paint }) => [rule, paint])));
  // A part that only the normal form has is shown by its written rule.
  const [focus, paint] = [graph.answer.value?.focus, rings.get(currentRule() ?? -1)];
  if (focus !== undefined && paint && !drawing.value.boxes.some(({ vertex }) => vertex.rule === currentRule())) {
    rings.set(focus, paint);
  }
  return drawGraph(drawing.value, { lit, rings });
}

const offeringPicture = pictures.offer(() => ({ scene: graphScene, fitsSlide: false }));

function Picture() {
  const [frame, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement & { scene: Scene }>(null)];
  useScene(canvas, canvasSize, graphScene);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => (frameHeight.value = Math.floor(contentRect.height)));
    observer.observe(frame.current as Element);
    return () => observer.disconnect();
  }, []);
  useSignalEffect(() => {
    const [{ boxes, height }, scroller] = [drawing.value, frame.current];
    const box = boxes.find(({ vertex }) => vertex.rule === graph.answer.value?.focus);
    if (!scroller || !canvas.current) return;
    canvas.current.style.height = `${height}px`;
    if (!box || currentRule() === null) return;
    const [above, seen] = [box.y - scroller.scrollTop, scroller.clientHeight];
    if (above < box.height || above > seen - 2 * box.height) scroller.scrollTop = box.y - seen / 2;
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

const isWhole = computed(() => graph.answer.value?.vertices.length === graph.answer.value?.count);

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
      <Readout>Arrows lead to the rules that a rule uses. Click one, or walk with the arrow keys.</Readout>
    </div>
  );
}
