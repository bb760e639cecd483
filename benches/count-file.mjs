// node count-file.mjs FILE: streams a file, counts its runs, and prints what that took as JSON.
// It is a process of its own, so that the peak of memory is this file's alone.
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { Slp } from "../js/node.js";

const [path = ""] = process.argv.slice(2);
const began = performance.now();
const slp = await Slp.fromStream(createReadStream(path, { highWaterMark: 2 ** 18 }), { name: basename(path) });
const readMs = performance.now() - began;
const runs = String(slp.countRuns());
const ms = performance.now() - began;
console.log(JSON.stringify({ runs, rules: slp.size, readMs, ms, peakBytes: 1024 * process.resourceUsage().maxRSS }));
