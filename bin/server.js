// A static file server on loopback.
import { readdir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * The file that an address names. Each step must be an entry that its folder lists, so neither
 * "..", an odd separator nor a link leads out of the site.
 * @param {string} site
 * @param {string} address
 * @returns {Promise<string>} rejects if there is no such file
 */
async function locate(site, address) {
  const steps = address.replace(/\?.*/s, "").replace(/\/$/, "/index.html").split("/").slice(1);
  let path = site;
  for (const name of steps.map(decodeURIComponent)) {
    const entries = await readdir(path, { withFileTypes: true });
    if (!entries.some((entry) => entry.name === name && !entry.isSymbolicLink())) throw new Error(`no ${name}`);
    path = join(path, name);
  }
  return path;
}

/** @typedef {Map<string, (response: import("node:http").ServerResponse) => void>} Routes */

/** Another site can point its own name at this computer, but then the request bears that name. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/**
 * Serves the files under a folder.
 * @param {string} site
 * @param {number} port 0 takes any free port
 * @param {Routes} [routes] what else to serve. It is private, so a foreign `Host` is then refused.
 * @returns {Promise<{ server: import("node:http").Server, url: string }>}
 */
export function serve(site, port, routes) {
  const server = createServer(async (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
      return;
    }
    if (routes && !OWN_HOST.test(request.headers.host ?? "")) {
      response.writeHead(403, { "content-type": TYPES[".txt"] }).end("Use the address 127.0.0.1 or localhost\n");
      return;
    }
    const route = routes?.get(request.url ?? "/");
    if (route) return route(response);
    try {
      const file = await locate(site, request.url ?? "/");
      const body = await readFile(file);
      response.writeHead(200, {
        "content-type": TYPES[extname(file)] ?? "application/octet-stream",
        "content-length": body.length,
        "cache-control": "no-cache",
        "x-content-type-options": "nosniff",
      });
      response.end(body);
    } catch {
      response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ server, url: `http://${address.address}:${address.port}/` });
    });
  });
}
