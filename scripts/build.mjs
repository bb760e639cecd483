// node scripts/build.mjs [--dev] [--no-site]: sets up, then builds pkg/ and dist/.
import { parseArgs } from "node:util";
import { setUp } from "./setup.mjs";
import { buildSite, buildWasm } from "./stages.mjs";

const flags = parseArgs({ options: { dev: { type: "boolean" }, "no-site": { type: "boolean" } } }).values;

setUp();
await buildWasm(flags.dev ?? false);
if (!flags["no-site"]) buildSite();
