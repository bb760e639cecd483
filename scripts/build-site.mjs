// Builds the static site from www/ and pkg/ into dist/.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, runTool } from "./shell.mjs";

if (existsSync(join(root, "www", "index.html"))) runTool("vite/bin/vite.js", ["build"]);
else console.log("There is no www/index.html, so no site is built.");
