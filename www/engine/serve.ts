// A worker: it answers one request at a time.

import init, { Slp, type SlpError, takePanic } from "../../pkg/slp_playground.js";
import type { Call, Calls } from "./calls.ts";
import { Held } from "./held.ts";
import { lossMessage } from "./loss.ts";
import type { Outcome, Request } from "./protocol.ts";
import { reply } from "./reply.ts";

const held = new Held();
let memory: WebAssembly.Memory | undefined;

function failed(thrown: unknown): Outcome {
  const loss = lossMessage(thrown, takePanic);
  if (loss) return { message: loss, fatal: true };
  const { message, reason, mistakes = [] } = thrown as SlpError;
  const placed = mistakes.map(({ reason, seems, ...place }) => ({ message: reason, place, seems }));
  return { message: placed.at(0)?.message ?? reason ?? message, fatal: !memory, mistakes: placed };
}

async function answer(calls: Calls, { module, program, name, input }: Request): Promise<Outcome> {
  if (module) {
    ({ memory } = await init({ module_or_path: module }));
    Slp.onProgress((stage, done) => reply({ progress: { stage, done } }));
  }
  if (program) await held.replace(program);
  const call = calls[name as Call] as (held: Held, input: unknown) => unknown;
  return { value: await call(held, input) };
}

export function serve(calls: Calls): void {
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    const finish = (outcome: Outcome) =>
      reply({ outcome, holds: !held.isEmpty, bytes: memory?.buffer.byteLength ?? 0 });
    try {
      finish(await answer(calls, data));
    } catch (thrown) {
      finish(failed(thrown));
    }
  };
}
