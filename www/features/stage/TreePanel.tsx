import { Fragment } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TreePart } from "../../../pkg/slp_playground.js";
import { KINDS, kindOf } from "../../kinds/index.ts";
import { shownOption } from "../../kinds/options.ts";
import { brief, counted } from "../../lib/numbers.ts";
import { grammar } from "../../model/grammar.ts";
import { resting } from "../../model/schedule.ts";
import { size } from "../../model/stage.ts";
import { selection } from "../../model/state.ts";
import { showsAll, visible, zoomTo } from "../../model/view.ts";
import type { StageScene } from "../../scene/shapes.ts";
import { Switch } from "../../ui/fields.tsx";
import { Positions } from "../../ui/Num.tsx";
import { NormalFormSwitch, Readout } from "../../ui/Readout.tsx";
import { useScene } from "../../ui/useScene.ts";
import { ZoomControls } from "./Controls.tsx";
import { GoTo } from "./GoTo.tsx";
import { attachGestures } from "./gestures.ts";
import { KEY_HELP, onKey } from "./keys.ts";
import { Overview, OverviewKey } from "./Overview.tsx";
import { tree, treeScene } from "./scene.ts";
import { isSettling } from "./settling.ts";
import "./stage.css";

/** The ancestors of the highest node that is drawn. */
function Breadcrumb() {
  const { ancestors = [], nodes = [] } = tree.answer.value ?? {};
  const omitted = (nodes[0]?.skipped ?? 0) - ancestors.length;
  const go = ({ rule, start, end }: TreePart) => {
    if (rule !== null) selection.value = { type: "node", rule, start, end };
    zoomTo({ start, end });
  };
  return (
    <nav class="breadcrumb hint" aria-label="Ancestors of the view">
      {ancestors.map((part, at) => (
        <Fragment key={at}>
          <button type="button" onClick={() => go(part)}>
            {part.name}
          </button>
          {at === 0 && omitted > 0 ? `› ${brief(omitted)} more ›` : "›"}
        </Fragment>
      ))}
    </nav>
  );
}

/** Tells a screen reader where the view has come to rest. */
function Spoken() {
  return (
    <p class="spoken" aria-live="polite">
      Showing {resting.value ? <Positions span={resting.value} /> : "the whole text"}
    </p>
  );
}

function Picture() {
  const canvas = useRef<HTMLCanvasElement & { scene: StageScene }>(null);
  useScene(canvas, size, treeScene, isSettling);
  useLayoutEffect(() => {
    if (canvas.current) attachGestures(canvas.current);
  }, []);
  return (
    <div
      class="picture"
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys itself
      tabIndex={0}
      aria-label={`Tree, text and results. ${KEY_HELP}`}
      onKeyDown={onKey}
    >
      <canvas ref={canvas} />
      <p class="keys hint" aria-hidden="true">
        <kbd>←</kbd> <kbd>→</kbd> pan, with Shift select · <kbd>↑</kbd> <kbd>↓</kbd> zoom · <kbd>N</kbd> <kbd>P</kbd>{" "}
        results · <kbd>U</kbd> <kbd>D</kbd> nodes · <kbd>Z</kbd> zoom to it · <kbd>G</kbd> go to
      </p>
      <Spoken />
    </div>
  );
}

function InView() {
  if (!grammar.value) return "There is no text to draw yet.";
  const span = visible.value;
  const letters = counted(span.end - span.start, "letter");
  if (showsAll.value) return `All ${letters}. Scroll or pinch to zoom, and drag to pan.`;
  return (
    <>
      In view: {letters}, <Positions span={span} />
    </>
  );
}

/** Where the view lies in the text and in the tree, which the whole text needs no room for. */
function Bearings() {
  if (showsAll.value) return null;
  return (
    <>
      <Overview />
      <div class="under-overview">
        <Breadcrumb />
        <OverviewKey />
      </div>
    </>
  );
}

export function TreePanel() {
  return (
    <div class="stage">
      <div class="controls">
        <ZoomControls />
        <GoTo />
        <NormalFormSwitch />
        <span class="spacer" />
        <span class="lane-switches">
          {KINDS.map((kind) => (
            <span key={kind} data-tab={kind} data-initial={kindOf(kind).words.title[0]}>
              <Switch option={shownOption(kind)} label={kindOf(kind).words.title} />
            </span>
          ))}
        </span>
      </div>
      <Bearings />
      <Picture />
      <Readout>
        <InView />
      </Readout>
    </div>
  );
}
