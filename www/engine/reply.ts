import type { Reply } from "./protocol.ts";

/** In a worker: tells the page of a call's progress or outcome. */
export function reply(message: Reply): void {
  self.postMessage(message);
}
