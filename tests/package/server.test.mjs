import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { serve } from "../../bin/server.js";

const folder = mkdtempSync(join(tmpdir(), "slp-server-"));
mkdirSync(join(folder, "site", "assets"), { recursive: true });
writeFileSync(join(folder, "outside.txt"), "outside");
writeFileSync(join(folder, "site", "index.html"), "home");
writeFileSync(join(folder, "site", "assets", "a b.wasm"), "module");
symlinkSync(join(folder, "outside.txt"), join(folder, "site", "link.txt"));
const { server, url } = await serve(join(folder, "site"), 0);

after(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is, where fetch() would tidy it first. */
async function ask(path, method = "GET") {
  const [response] = await once(request(url, { path, method }).end(), "response");
  return [response.statusCode, response.headers["content-type"], await text(response)];
}

test("it listens on loopback only", () => {
  assert.equal(server.address().address, "127.0.0.1");
});

test("it serves the site's files with their types", async () => {
  assert.deepEqual(await ask("/?from=/class/"), [200, "text/html; charset=utf-8", "home"]);
  assert.deepEqual(await ask("/assets/a%20b.wasm"), [200, "application/wasm", "module"]);
  assert.deepEqual(await ask("/assets/a%20b.wasm", "HEAD"), [200, "application/wasm", ""]);
});

test("it serves nothing else", async () => {
  const outside = ["/../outside.txt", "/%2e%2e/outside.txt", "/..%2foutside.txt", "/..%5coutside.txt", "/link.txt"];
  for (const path of [...outside, "/missing", "/assets", "/assets/", "/%", "/%00", "/index.html/x"]) {
    assert.equal((await ask(path))[0], 404, path);
  }
  assert.equal((await ask("/", "POST"))[0], 405);
});
