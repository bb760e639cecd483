#!/usr/bin/env node
// The slp-playground command: serves the page to this computer, or prints what a file holds.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { helpFor, inFlagNames, readArguments, twoColumns } from "./arguments.js";
import { followFiles } from "./follow.js";
import { serve } from "./server.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DEFAULT_PORT = 8317;

/**
 * @param {import("./arguments.js").Request} request
 * @returns {Promise<void>}
 */
async function servePage({ command, files, options: { port = DEFAULT_PORT }, reading }) {
  const site = join(ROOT, "dist");
  if (!existsSync(join(site, "index.html"))) throw new Error("the page is not built; run npm run build");
  const followed = command === "open" ? followFiles(files, reading) : undefined;
  const { url } = await serve(site, port, followed).catch((error) => {
    const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`;
    throw new Error(`port ${port} ${cause}; choose another with --port`);
  });
  console.log(`The playground is at ${url}${followed ? "?follow" : ""} (Ctrl+C stops it)`);
}

/**
 * @param {import("./arguments.js").Command} command
 * @returns {Promise<void>}
 */
async function printHelp(command) {
  console.log(helpFor(command));
  if (command !== "stats") return;
  const { Slp } = await import("../js/node.js");
  console.log(`\nMeasures:\n\n${twoColumns(Slp.measures().map(({ id, definition }) => [id, definition]))}`);
}

async function main() {
  const request = readArguments(process.argv.slice(2));
  const { command, options } = request;
  if (options.help) return printHelp(command);
  if (options.version) return console.log(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
  if (command === "" || command === "open") return servePage(request);
  // Serving the page needs no engine in this process, so it is loaded only here.
  const { answer } = await import("./answer.js");
  await answer(command, request);
}

/** @param {NodeJS.ErrnoException} error */
function fail(error) {
  // The reader of a pipe, such as head, has seen enough.
  if (error.code === "EPIPE") process.exit(0);
  console.error(`slp-playground: ${inFlagNames(error.message).replace(/\s*\n\s*/g, " ")}`);
  process.exit(1);
}

process.stdout.on("error", fail);
main().catch(fail);
