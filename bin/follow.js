// The routes through which the page follows files: /followed/0 and /followed/1 are their bytes, and
// /followed/changes is a stream of events, one at the start and one after each change.
import { accessSync, constants, createReadStream, watchFile } from "node:fs";
import { basename } from "node:path";
import { inspect } from "./files.js";

/** Milliseconds between looks at a file. Polling also sees a file that is replaced, or on a network. */
const INTERVAL = 150;
/** A file that is still being written changes again within so many milliseconds. */
const QUIET = 2 * INTERVAL + 50;
const HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
};

/**
 * @param {string[]} paths
 * @param {{ format?: string, encoding?: string }} choice how the page should read them
 * @returns {import("./server.js").Routes}
 */
export function followFiles(paths, choice) {
  for (const path of paths) {
    if (!inspect(path).isFile()) throw new Error(`${path} is no ordinary file, so it cannot be followed`);
    accessSync(path, constants.R_OK);
  }
  /** @type {Set<import("node:http").ServerResponse>} */
  const listeners = new Set();
  const event = `data: ${JSON.stringify({ names: paths.map((path) => basename(path)), choice })}\n\n`;
  /** @type {NodeJS.Timeout | undefined} */
  let pending;
  const announce = () => {
    for (const listener of listeners) listener.write(event);
  };
  for (const path of paths) {
    watchFile(path, { interval: INTERVAL, persistent: false }, () => {
      clearTimeout(pending);
      pending = setTimeout(announce, QUIET);
    });
  }

  /** @type {import("./server.js").Routes} */
  const routes = new Map();
  routes.set("/followed/changes", (response) => {
    response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" }).write(event);
    listeners.add(response.on("close", () => listeners.delete(response)));
  });
  for (const [index, path] of paths.entries()) routes.set(`/followed/${index}`, (response) => send(path, response));
  return routes;
}

/**
 * @param {string} path
 * @param {import("node:http").ServerResponse} response
 */
function send(path, response) {
  const bytes = createReadStream(path);
  response.on("close", () => bytes.destroy());
  bytes.on("open", () =>
    bytes.pipe(response.writeHead(200, { ...HEADERS, "content-type": "application/octet-stream" })),
  );
  bytes.on("error", () => (response.headersSent ? response.destroy() : response.writeHead(404, HEADERS).end()));
}
