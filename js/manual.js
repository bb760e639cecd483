// The package's entry for those who say themselves where the WebAssembly module is.
import initialise from "../pkg/slp_playground.js";

/**
 * Loads the engine. `Slp` works once the promise is fulfilled, and later calls do nothing.
 * @param {string | URL | Response | BufferSource | WebAssembly.Module} engine
 * @returns {Promise<void>}
 */
export async function init(engine) {
  if (!engine) throw new TypeError("init needs the address or the bytes of slp-playground/engine.wasm");
  await initialise({ module_or_path: engine });
}

export { Slp } from "./slp.js";
