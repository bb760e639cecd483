import * as wasm from "../../pkg/slp_playground.js";
import { grouped } from "../format/numbers.ts";
import type { Held } from "../worker/held.ts";

export function generators(): wasm.Generator[] {
  return wasm.generators();
}

export function largestSize(_: Held, { id, parameter }: { id: string; parameter?: string }): bigint {
  return wasm.largestSize(id, parameter);
}

export function generate(_: Held, { id, size, parameter }: { id: string; size: bigint; parameter?: string }): string {
  return wasm.generate(id, size, parameter);
}

/** Files as grammar text, with the title of their format. */
export async function open(_: Held, { files, choice }: { files: File[]; choice?: wasm.OpenOptions }) {
  const { formats, limit } = wasm.fileChoices();
  const read = async (file: File) => {
    if (file.size > limit) throw new Error(`${grouped(file.size)} bytes are past the limit of ${grouped(limit)}`);
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  };
  const opened = wasm.openFiles(await Promise.all(files.map(read)), choice);
  return { ...opened, title: formats.find(({ id }) => id === opened.format)?.title ?? opened.format };
}
