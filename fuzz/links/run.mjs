// node fuzz/links/run.mjs [SECONDS] [SEED]: a mutation fuzzer for target.js, guided by V8's block coverage.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const [seconds = 300, seed = 1] = process.argv.slice(2).map(Number);
const here = (path) => new URL(path, import.meta.url);
const LONGEST = 4096;
const TOKENS = [
  ...String.raw`#v1. #v2. .end %20 %0A - _ = null true [] {} "" 0 -0 -1 0.5 1e999 5e-324 \u0000 \ud800`.split(" "),
  ...["__proto__", "node", "range", "result", "squares", "ap-table", "-1", "0", 2n ** 120n].map((it) => `"${it}"`),
].map((token) => Buffer.from(token));

let state = seed;
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}
const pick = (list) => list[below(list.length)];

/** Replaces a stretch, which is often one JSON value so that the rest still parses. */
function mutate(data, corpus) {
  const values = [...data.toString("latin1").matchAll(/(?<=:)(?=("[^"]*"|[^,{}]+|\{[^{}]*\}))/g)];
  const value = below(2) ? pick(values) : undefined;
  const [at, length] = value ? [value.index, value[1].length] : [below(data.length + 1), below(1 << below(7))];
  const [other, from] = [pick(corpus), below(data.length + 1)];
  const fillings = [
    pick(TOKENS),
    Buffer.from(`"${String(1 + below(9)).repeat(1 + below(42))}"`),
    Buffer.of(below(256)),
    other.subarray(from, from + below(64)),
    Buffer.of(),
  ];
  const filling = value ? fillings[below(2)] : pick(fillings);
  return Buffer.concat([data.subarray(0, at), filling, data.subarray(at + length)]).subarray(0, LONGEST);
}

await build({
  configFile: false,
  logLevel: "error",
  build: { ssr: fileURLToPath(here("target.js")), outDir: fileURLToPath(here("../target/links")) },
});
const inspector = new Session();
inspector.connect();
await inspector.post("Profiler.enable");
await inspector.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
const bundle = here("../target/links/target.js").href;
const { fuzz } = await import(bundle);

const features = new Set();
/** Whether the last run reached a block, or reached it about so often, for the first time. */
async function isNew() {
  const before = features.size;
  const { result } = await inspector.post("Profiler.takePreciseCoverage");
  for (const { ranges } of result.find(({ url }) => url === bundle).functions) {
    for (const { startOffset, endOffset, count } of ranges) {
      features.add(`${startOffset}-${endOffset}:${Math.clz32(count)}`);
    }
  }
  return features.size > before;
}

const corpus = readdirSync(here("../seeds/links")).map((name) => readFileSync(here(`../seeds/links/${name}`)));
const end = Date.now() + 1000 * seconds;
let executions = 0;
for (; Date.now() < end; executions++) {
  let data = pick(corpus);
  for (let rounds = 1 + below(3); rounds > 0; rounds--) data = mutate(data, corpus);
  await fuzz(data).catch((error) => {
    mkdirSync(here("../artifacts"), { recursive: true });
    writeFileSync(here(`../artifacts/link-${seed}-${executions}`), data);
    throw error;
  });
  if (await isNew()) corpus.push(data);
}
console.log(`${executions} executions in ${seconds} s, ${features.size} features, ${corpus.length} inputs, no failure`);
