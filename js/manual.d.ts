export * from "../pkg/index.js";

/**
 * Loads the engine from the address or the bytes of `slp-playground/engine.wasm`, or from that file compiled.
 * `Slp` works once the promise is fulfilled, and later calls do nothing.
 */
export function init(engine: string | URL | Response | BufferSource | WebAssembly.Module): Promise<void>;
