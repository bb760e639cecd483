// Turns a trace into frames: for each step, what to say, what to draw and where to look.

import type { ComponentChildren } from "preact";
import type { TraceStep } from "../../../../pkg/slp_playground.js";
import { kindOf } from "../../../kinds/index.ts";
import { hull, type Span } from "../../../lib/selection.ts";
import type { Overlay } from "../../../scene/overlay.ts";
import {
  arrow,
  box,
  COPY,
  familyRows,
  markRow,
  occurrenceRows,
  type Piece,
  type Row,
  reach,
  SEED,
  windowRow,
} from "../figure.ts";
import { lengthOf, spanAt } from "../spans.ts";
import { familySentence, ownerSentence, type Search, stepSentence } from "./sentences.tsx";

export interface Frame {
  title: string;
  sentence: ComponentChildren;
  rows: (Row | undefined)[];
  /** The letters to light. */
  spans: Overlay["spans"];
  focus: Span;
}

/** The window, the seed, the hit, and three for the verdict. */
export const ROWS = 6;
/** The steps of an attempt share one view, unless it is this many times wider than what a step draws. */
const STEADY = 8n;

const TITLES: Record<TraceStep["step"], string> = {
  seed: "Seed",
  gap: "Gap",
  window: "Window",
  hits: "Hits",
  hit: "One hit",
  stretches: "Periodic stretches",
  extension: "Extension",
  rejected: "Verdict",
  found: "Verdict",
};

/** What is drawn after a step. The rows of `rest` last for that step only. */
interface Board {
  window?: Row;
  seed: Row;
  hit?: Row;
  rest?: Row[];
}

const adding = (row: Row, ...pieces: Piece[]): Row => ({ ...row, pieces: [...row.pieces, ...pieces] });

function advance({ window, seed, hit }: Board, step: TraceStep, { target }: Search, bare: Row, stops: Piece[]): Board {
  const { isMirrored, look } = kindOf(target.kind);
  switch (step.step) {
    case "seed":
    case "gap":
      return { seed };
    case "window":
      return { seed, window: windowRow(step.starts, []) };
    case "hits": {
      const rest = occurrenceRows("hit", step.starts, lengthOf(reach([seed])), ROWS - 2);
      return { seed, window: window && windowRow(reach([window]), step.starts), rest };
    }
    case "hit":
      return { window, seed: bare, hit: { label: "hit", pieces: [box(step.span, COPY)] } };
    case "stretches": {
      const stretch = { look: "result", kind: "runs", unit: step.period } as const;
      return {
        window,
        seed: { label: "around the seed", pieces: [{ ...stretch, ...step.seed, paint: SEED }, ...bare.pieces] },
        hit: { label: "around the hits", pieces: [{ ...stretch, ...step.hits, paint: COPY }] },
      };
    }
    case "extension": {
      const side = (at: number, paint: Piece["paint"]): Piece[] => [
        arrow(step.directions[at], step.spans[at], paint),
        ...stops.slice(at, at + 1),
      ];
      if (!isMirrored) {
        return { window, seed: adding(seed, ...side(0, SEED)), hit: hit && adding(hit, ...side(1, COPY)) };
      }
      return {
        window,
        seed,
        hit,
        rest: [{ label: "arms", pieces: [...side(0, look.paint), ...side(1, look.paint)] }],
      };
    }
    case "rejected":
      return { window, seed, hit, rest: [markRow("dropped", target.kind, step.candidate, "edge")] };
    case "found":
      return { window, seed, hit, rest: familyRows(target.kind, step.family, ROWS - 3, target) };
  }
}

/** The two letters that end an extension, if the step is one. */
function stopsAt({ mismatches }: Search, at: number): Piece[] {
  return (mismatches[at] ?? []).map(({ start, end }) => ({ look: "cross", start, end, paint: "error" }));
}

/** A frame for each step of the attempt that finds the result. Each lights the letters that it speaks of. */
function attemptFrames(search: Search): Frame[] {
  const [opening] = search.steps as Extract<TraceStep, { step: "seed" | "gap" }>[];
  const label = lengthOf(opening.span) > 0n ? opening.step : "centre";
  const bare: Row = { label, pieces: [box(opening.span, SEED)] };
  let board: Board = { seed: bare };
  return search.steps.map((step, at) => {
    const stops = stopsAt(search, at);
    board = advance(board, step, search, bare, stops);
    const { window, seed, hit, rest = [] } = board;
    const rows = [window, seed, ...(hit ? [hit] : []), ...rest];
    const drawn = rows.filter((row) => row !== undefined);
    const boxes = drawn.flatMap(({ pieces }) => pieces).filter((it) => it.look === "pale" && lengthOf(it) > 0n);
    const spoken = step.step === "hits" ? bare.pieces : boxes;
    return {
      title: TITLES[step.step],
      sentence: stepSentence(search, at, opening.span),
      rows,
      spans: stops.length > 0 ? stops : spoken,
      focus: hull([reach(drawn), spanAt(search.boundary, 0n)]),
    };
  });
}

function shareOneView(frames: Frame[]): void {
  const whole = hull(frames.map(({ focus }) => focus));
  for (const frame of frames) {
    if (lengthOf(whole) <= STEADY * (lengthOf(frame.focus) + 4n)) frame.focus = whole;
  }
}

/** The owner, the attempt, and then the family if that is larger than what the attempt found. */
export function framesOf(search: Search): Frame[] {
  const { steps, target, frame, family } = search;
  const lit = [{ start: target.start, end: target.end, paint: "lit" } as const];
  const attempt = attemptFrames(search);
  attempt[attempt.length - 1].spans = lit;
  shareOneView(attempt);

  const rows = [markRow("to be found", target.kind, target)];
  const frames = [{ title: "Owner", sentence: ownerSentence(search), rows, spans: lit, focus: frame }, ...attempt];
  const last = steps.at(-1);
  if (family && last?.step === "found" && family.count > last.family.count) {
    const rows = familyRows(target.kind, family, ROWS, target);
    frames.push({ title: "Family", sentence: familySentence(search, family), rows, spans: lit, focus: reach(rows) });
  }
  return frames;
}
