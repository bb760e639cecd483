#!/usr/bin/env node
// The slp-playground command: serves the built page to this computer.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "./server.js";

const DEFAULT_PORT = "8317";
const HELP = `Usage: slp-playground [--port N]

Serves the SLP playground at http://127.0.0.1:N/, to this computer only.

  --port N    the port, ${DEFAULT_PORT} by default; 0 takes any free one
  --help      print this text
  --version   print the version`;

/** @param {string} root the top of the package */
async function main(root) {
  const { port, help, version } = parseArgs({
    options: {
      port: { type: "string", default: DEFAULT_PORT },
      help: { type: "boolean" },
      version: { type: "boolean" },
    },
  }).values;
  if (help) return console.log(HELP);
  if (version) return console.log(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${port}"`);
  }
  const site = join(root, "dist");
  if (!existsSync(join(site, "index.html"))) throw new Error("the page is not built; run npm run build");
  const { url } = await serve(site, Number(port)).catch((error) => {
    const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`;
    throw new Error(`port ${port} ${cause}; choose another with --port`);
  });
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
}

main(fileURLToPath(new URL("..", import.meta.url))).catch((error) => {
  console.error(`slp-playground: ${error.message}`);
  process.exitCode = 1;
});
