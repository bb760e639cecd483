// The package's entry in a bundler, which copies the WebAssembly file that init() fetches.
import init from "../pkg/slp_playground.js";

await init();

export { Slp } from "./slp.js";
