// The messages between a session and its worker.

import type { Engine, SourcePlace } from "../../pkg/slp_playground.js";
import type { Source } from "../lib/source.ts";

/** What a worker needs to make an `Slp`. */
export interface Program {
  source: Source;
  /** For a long text, the same grammar without its names. It is far quicker to read. */
  numbers?: Blob;
  engine: Engine;
}

export interface Progress {
  stage: string;
  /** From 0 to 1; none if unknown. */
  done?: number;
}

/** Something wrong at one place of a grammar's text. */
export interface Mistake {
  message: string;
  place: SourcePlace;
  /** What the whole text seems to be, if it is no grammar at all. */
  seems?: "text" | "morphism";
}

/** Why a call has no answer. */
export class Failure extends Error {
  constructor(
    message: string,
    /** Whether the worker was lost, so that asking again may help. */
    readonly fatal = false,
    /** For a grammar that cannot be read: all its independent mistakes, in the order of the text. */
    readonly mistakes: Mistake[] = [],
  ) {
    super(message);
  }

  /** Where the first mistake is. */
  get place(): SourcePlace | undefined {
    return this.mistakes.at(0)?.place;
  }
}

export interface Request {
  /** In a worker's first request. */
  module?: WebAssembly.Module;
  /** Replaces the grammar that the worker holds. */
  program?: Program;
  name: string;
  input: unknown;
}

export type Outcome = { value: unknown } | { message: string; fatal: boolean; mistakes?: Mistake[] };

export type Reply = { progress: Progress } | { outcome: Outcome; holds: boolean; bytes: number };
