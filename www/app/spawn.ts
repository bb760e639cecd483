// The one module that knows where the worker's script and the WebAssembly come from.
import wasmUrl from "../../pkg/slp_playground_bg.wasm?url";
import Entry from "./worker.ts?worker";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming would need the server to name the right media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

/** The compiled engine. Every worker shares it, so a new one starts without a download. */
export function engineModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

export function spawn(name: string): Worker {
  return new Entry({ name });
}
