// The package's entry in Node.
import { readFileSync } from "node:fs";
import { initSync } from "../pkg/slp_playground.js";

initSync({ module: readFileSync(new URL("../pkg/slp_playground_bg.wasm", import.meta.url)) });

export { Slp } from "./slp.js";
