import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { grouped } from "../../lib/numbers.ts";

/** Files as grammar text, with the title of their format. */
export async function open(_: Held, { files, choice }: { files: File[]; choice?: wasm.OpenOptions }) {
  const { formats, limit } = wasm.fileChoices();
  const large = files.find(({ size }) => size > limit);
  if (large) throw new Error(`${grouped(large.size)} bytes are past the limit of ${grouped(limit)}`);
  // The engine refuses more than two files by their number alone.
  const read = async (file: File) => ({
    name: file.name,
    bytes: new Uint8Array(files.length > 2 ? [] : await file.arrayBuffer()),
  });
  const opened = wasm.openFiles(await Promise.all(files.map(read)), choice);
  return { ...opened, title: formats.find(({ id }) => id === opened.format)?.title ?? opened.format };
}

export function fileChoices(): wasm.FileChoices {
  return wasm.fileChoices();
}

export function save(_: Held, { source, format }: { source: string; format: wasm.FileFormat }): wasm.NamedBytes[] {
  const stem = format.startsWith("repair") ? "grammar" : "text";
  return lend(wasm.Slp.parse(source), (slp) => wasm.saveFiles(slp, format, stem));
}
