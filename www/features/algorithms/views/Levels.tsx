import { computed } from "@preact/signals";
import type { LevelNode } from "../../../../pkg/slp_playground.js";
import { Query } from "../../../engine/query.ts";
import { counted } from "../../../lib/numbers.ts";
import { overlays } from "../../../model/picture.ts";
import { sessions } from "../../../model/sessions.ts";
import { options, selection, setOptions } from "../../../model/state.ts";
import { visible } from "../../../model/view.ts";
import { tint } from "../../../scene/palette.ts";
import type { Piece } from "../../../scene/pieces/lane.ts";
import { useActive } from "../../../ui/useActive.ts";
import { Progress } from "./controls.tsx";
import { openView } from "./state.ts";

/** The most levels that are drawn, and the height of each in ems. */
const LEVELS = 12;
const ROW = 1.3;

const isOpen = computed(() => openView.value === "levels" && options.value.engine === "recompression");

const levels = new Query(
  sessions.tasks,
  "levelsIn",
  () => (isOpen.value ? { span: visible.value, room: LEVELS } : null),
  () => isOpen.value,
);

const rows = computed(() => levels.answer.value?.rows ?? []);

/** Every symbol in view that equals the selected one. */
const alike = computed(() => {
  const target = selection.value;
  const nodes = [...new Set(rows.value.flatMap(({ nodes }) => nodes))];
  const chosen = nodes.find(
    ({ start, end }) => target?.type === "range" && start === target.start && end === target.end,
  );
  return nodes.filter(({ symbol }) => symbol === chosen?.symbol);
});

/** A symbol is coloured on the level that makes it, and grey where it is only carried on. */
function pieceOf(node: LevelNode, level: number): Piece {
  const { start, end, symbol } = node;
  const bold = alike.value.includes(node);
  if (node.level !== level) return { look: "tile", start, end, paint: "well", bold };
  return { look: "tile", start, end, paint: tint(symbol), labels: [`#${symbol}`], bold };
}

/** The lane keeps room for all the levels, so that the picture keeps still. */
function rowAt(index: number) {
  const row = rows.value.at(index);
  return { height: ROW, pieces: row?.nodes.map((node) => pieceOf(node, row.level)) };
}

const drawing = overlays.offer(() => {
  if (!isOpen.value) return undefined;
  const first = rows.value.at(0)?.level;
  const last = rows.value.at(-1)?.level;
  const title = first === undefined ? "" : first === last ? `Level ${first}` : `Levels ${first} to ${last}, downwards`;
  return {
    alone: true,
    spans: alike.value.map(({ start, end }) => ({ start, end, paint: "lit" })),
    lane: { title, paint: "ink", isSelectable: true, rows: Array.from({ length: LEVELS }, (_, at) => rowAt(at)) },
  };
});

export function Levels() {
  useActive(levels, drawing);
  const top = levels.answer.value?.top;
  return (
    <>
      <p class="hint">
        Recompression shortens the text level by level, merging blocks of one symbol and then pairs, so that equal
        substrings become equal symbols except near their ends. Click a symbol to light its equals, and zoom to see
        other levels.
      </p>
      <Progress query={levels} />
      {!isOpen.value && (
        <p>
          Only the recompression engine has levels.{" "}
          <button type="button" onClick={() => setOptions({ engine: "recompression" })}>
            Switch to it
          </button>
        </p>
      )}
      {top !== undefined && (
        <>
          <p>
            The whole text is one symbol after {counted(top, "level")}.{" "}
            {rows.value.length > 0 && "Symbols in view, at each level that is drawn:"}
          </p>
          <ol class="levels" aria-label="Levels in view">
            {rows.value.map(({ level, isBlock, isWhole, nodes }) => (
              <li key={level}>
                <span class="hint">
                  level {level} ({isBlock ? "blocks" : "pairs"}):
                </span>{" "}
                {!isWhole && "≥"}
                {nodes.length}
              </li>
            ))}
          </ol>
        </>
      )}
    </>
  );
}
