// A snapshot as the fragment of an address: "#v1.", base64url of its zlib-compressed JSON, ".end".
// The browser's own zlib checks the stream's checksum, so a changed character is never misread.
import { fits } from "../../lib/source.ts";
import type { Snapshot, Unchecked } from "../../model/snapshot.ts";

/** The longest fragment that is made. Every browser takes twice as much. */
export const LONGEST_LINK = 32_000;
/** The most JSON that a link may hold. */
const MOST_BYTES = 2 ** 21;
/** zlib expands at most 1,032-fold, so a piece of this size cannot overshoot the limit by much. */
const PIECE = 1024;

/** Why a link cannot be opened, in a sentence for the user. */
export class LinkError extends Error {}

/** What a stream makes of the bytes, or nothing once that passes `most` bytes. */
async function transform(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream, most: number) {
  let read = 0;
  let written = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (read < bytes.length) stream.enqueue(bytes.slice(read, read + PIECE));
      else stream.close();
      read += PIECE;
    },
  });
  const reader = pieces.pipeThrough(through).getReader();
  const parts = [] as BlobPart[];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    written += next.value.length;
    if (written > most) return void reader.cancel().catch(() => {});
    parts.push(next.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

export function canMakeLinks(): boolean {
  return typeof CompressionStream === "function";
}

/** The fragment with its "#", or nothing if the snapshot is too long or this browser cannot make one. */
export async function encodeLink(snapshot: Snapshot): Promise<string | undefined> {
  const texts = [snapshot.source, ...Object.values(snapshot.options ?? {}).map(String)];
  if (!canMakeLinks() || !texts.every((text) => fits(text, MOST_BYTES))) return undefined;
  const json = new TextEncoder().encode(JSON.stringify(snapshot));
  const room = ((LONGEST_LINK - "#v1..end".length) * 3) / 4;
  const packed = json.length <= MOST_BYTES && (await transform(json, new CompressionStream("deflate"), room));
  if (!packed) return undefined;
  const base64 = btoa(String.fromCharCode(...packed));
  return `#v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}.end`;
}

async function unpack(data: string): Promise<Unchecked> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
  const json = await transform(packed, new DecompressionStream("deflate"), MOST_BYTES);
  if (!json) throw new LinkError(`This link unpacks to more than the limit of ${MOST_BYTES / 2 ** 20} MiB.`);
  const snapshot = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(json));
  if (typeof snapshot.source !== "string") throw new TypeError("no source");
  return snapshot;
}

/** Rejects with a `LinkError`. Mail may wrap a link and prose may add to its end, which does no harm. */
export async function decodeLink(fragment: string): Promise<Unchecked> {
  const [, version, rest] = /^#v([1-9]\d{0,5})\b\.?(.*)/s.exec(fragment.replace(/\s|%(20|0[9AD])/gi, "")) ?? [];
  if (!version) throw new LinkError("The part of this address after “#” is not a link to a grammar.");
  if (version !== "1") {
    throw new LinkError(`This link has version ${version}, so it needs a newer release of SLP Playground.`);
  }
  const end = rest.indexOf(".end");
  if (end < 0) throw new LinkError("This link is cut short: a whole one ends in “.end”. Copy all of it again.");
  if (typeof DecompressionStream !== "function") {
    throw new LinkError("This browser lacks DecompressionStream, which opens links. Open this one in a newer browser.");
  }
  return unpack(rest.slice(0, end)).catch((error) => {
    throw error instanceof LinkError ? error : new LinkError("This link is damaged. Ask for it again.");
  });
}
