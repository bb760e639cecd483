import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { asSource, slpOf } from "../../engine/sources.ts";
import type { Source } from "../../lib/source.ts";
import { read } from "./reading.ts";

/** Files as a grammar, with the title of their format. */
export async function open(_: Held, { files, choice }: { files: File[]; choice?: wasm.OpenOptions }) {
  const opened = await read(files, choice);
  const title = wasm.fileChoices().formats.find(({ id }) => id === opened.format)?.title ?? opened.format;
  return { ...opened, source: asSource(opened.source), title };
}

export function fileChoices(): wasm.FileChoices {
  return wasm.fileChoices();
}

export async function save(_: Held, { source, format }: { source: Source; format: wasm.FileFormat }) {
  const stem = /^(repair|grammar)/.test(format) ? "grammar" : "text";
  return lend(await slpOf(source), (slp) => slp.toFiles(format, stem));
}
