// The first visit over a slow line: how soon the editor takes typing, and how soon the first picture is there.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { TYPES } from "../bin/server.js";
import { launchOptions } from "../scripts/browser.mjs";
import { root } from "../scripts/shell.mjs";
import { percentile, table } from "./measure.mjs";

/** 10 Mbit/s. */
const BYTES_PER_MS = 1250;
const ROUND_TRIP_MS = 40;
const PIECE_BYTES = 8192;
const VISITS = 7;

/** @returns {Map<string, Buffer>} each file of the site by its path, gzipped as a host would send it */
function zippedSite() {
  const site = join(root, "dist");
  const paths = ["index.html", ...readdirSync(join(site, "assets")).map((name) => `assets/${name}`)];
  return new Map(paths.map((path) => [path, gzipSync(readFileSync(join(site, path)))]));
}

/** A server whose responses, those to workers too, take turns on one slow line. */
function slowServer() {
  const files = zippedSite();
  let lineIsFreeAt = 0;
  return createServer(async (request, response) => {
    const path = request.url?.slice(1) || "index.html";
    const body = files.get(path);
    await sleep(ROUND_TRIP_MS);
    if (!body) return void response.writeHead(404).end();
    const headers = {
      "content-type": TYPES[extname(path)],
      "content-encoding": "gzip",
      "cache-control": "max-age=600",
    };
    response.writeHead(200, headers);
    for (let at = 0; at < body.length; at += PIECE_BYTES) {
      const piece = body.subarray(at, at + PIECE_BYTES);
      // A timer that fires a little late must not leave the line idle.
      lineIsFreeAt = Math.max(lineIsFreeAt, performance.now() - 2) + piece.length / BYTES_PER_MS;
      await sleep(lineIsFreeAt - performance.now());
      response.write(piece);
    }
    response.end();
  });
}

/** Runs in the page from its start, and notes the time of the first frame in which each thing is there. */
function watchFrames() {
  /** @param {() => unknown} isThere */
  const timeOf = async (isThere) => {
    while (!isThere()) await new Promise(requestAnimationFrame);
    return performance.now();
  };
  const isDrawn = () => {
    /** @type {{ regions: { target: { kind?: string } }[] } | undefined} */
    const scene = Reflect.get(document.querySelector(".picture canvas") ?? {}, "scene");
    return scene?.regions.some(({ target }) => target.kind === "runs");
  };
  const isEditable = () => document.querySelector("[role=textbox][contenteditable=true]");
  Object.assign(window, { times: Promise.all([timeOf(isEditable), timeOf(isDrawn)]) });
}

export async function firstVisit() {
  const server = slowServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch(launchOptions());
  /** @type {number[][]} */
  const visits = [];
  while (visits.length < VISITS) {
    // Each page has a profile of its own, so nothing is cached.
    const page = await browser.newPage();
    await page.addInitScript(watchFrames);
    await page.goto(`http://127.0.0.1:${port}/`);
    visits.push(await page.evaluate(() => Reflect.get(window, "times")));
    await page.close();
  }
  await browser.close();
  server.close();

  const row = table("A first visit at 10 Mbit/s", "Median, ms", "Slowest, ms");
  for (const [at, name] of ["The editor takes typing", "The tree and its runs are drawn"].entries()) {
    const times = visits.map((visit) => visit[at] ?? 0);
    row(name, percentile(times, 0.5), Math.max(...times));
  }
}
