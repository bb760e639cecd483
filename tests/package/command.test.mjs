// The subcommands, from the installed tarball.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.mjs";
import { install } from "./installed.mjs";

const folder = mkdtempSync(join(tmpdir(), "slp-command-"));
const command = join(folder, "node_modules", ".bin", "slp-playground");
const bare = { cwd: folder, env: { PATH: "" }, encoding: "utf8" };

const write = (name, content) => writeFileSync(join(folder, name), content);
const run = (line, input) => spawnSync(process.execPath, [command, ...line.split(" ")], { ...bare, input });
const start = (line) => spawn(process.execPath, [command, ...line.split(" ")], bare);
const integers = (...values) => new Uint8Array(new Uint32Array(values).buffer);

function output(line, input) {
  const { status, stdout, stderr } = run(line, input);
  assert.deepEqual([status, stderr], [0, ""]);
  return stdout;
}

async function opened(t, line) {
  const server = start(`open ${line} --port 0`);
  t.after(() => server.kill());
  const [greeting] = await once(server.stdout, "data");
  return { server, url: new URL(String(greeting).match(/http:\S+/)[0]) };
}

before(() => {
  install(folder);
  write("word.txt", "aaaabab");
  write("huge.slp", "S = (aab)^{10^30}");
});
after(() => rmSync(folder, { recursive: true, force: true }));

test("runs are listed, filtered and counted", () => {
  const header = "start\tend\tlength\tperiod\texponent\n";
  assert.equal(output("runs word.txt"), `${header}0\t4\t4\t1\t4\n3\t7\t4\t2\t2\n`);
  assert.equal(output("runs word.txt --min-exponent 2.5 --count"), "1\n");
  write("thirds.txt", "abcabca");
  assert.equal(output("runs thirds.txt --min-exponent 7/3 --count"), "1\n");
  assert.equal(output("runs thirds.txt --min-exponent 2.333333333333333333334 --count"), "0\n");
  assert.equal(output(`runs thirds.txt --min-exponent ${7 / 3} --count`), "1\n");
  assert.equal(output(`runs thirds.txt --min-exponent 2.${"3".repeat(50)} --count`), "1\n");
  assert.equal(output("runs word.txt --min-period 3"), header);
  assert.equal(output("runs huge.slp --count"), `${10n ** 30n + 1n}\n`);
  const far = 3n * 10n ** 29n;
  assert.match(
    output(`runs huge.slp --start 3×10^29 --max-period 1 --limit 1 --output json`),
    RegExp(`"end": ${far + 2n},`),
  );
});

test("squares come as JSON, from a pair of files too", () => {
  assert.deepEqual(JSON.parse(output("squares word.txt --root 2 --no-primitive --output json")), [
    { start: 0, end: 4, length: 4, root: 2 },
    { start: 3, end: 7, length: 4, root: 2 },
  ]);
  assert.deepEqual(JSON.parse(output("squares word.txt --root 3 --output json")), []);
  write("p.R", integers(256, 120, 121));
  write("p.C", integers(256, 256, 256));
  assert.equal(output("squares p.R p.C --count"), "3\n");
});

const hairpins = "palindromes - --gap 3 --max-gap 8 --complement --min-arm 8 --output bed";

test("hairpins come as BED, from packed standard input", () => {
  // The stem GACTCGTC pairs with GACGAGTC around a loop of four.
  const fasta = ">plain one\nAAAAAAAAAA\n>looped two\nAAAGACTCG\nTCAAAAGACGAGTCAA\n";
  assert.equal(output(hairpins, gzipSync(fasta)), "looped\t3\t23\tpalindrome_arm_8_gap_4\n");
  assert.equal(output("palindromes - --pairs a,,bb --count", "xa,ybb"), "2\n");
});

test("the BED of palindromes is sorted by start, however many there are", () => {
  const spans = (line, input) =>
    output(`${line} --output bed`, input)
      .match(/\d+\t\d+/g)
      .join()
      .replaceAll("\t", "-");
  assert.equal(spans("palindromes - --max-gap 1", ">p\nGAATTAAGCG\n"), "0-8,1-3,5-7,7-10");
  write("mirrors.slp", "S = c (aab)^{10^30}");
  assert.equal(spans("palindromes mirrors.slp --max-gap 1 --min-arm 2 --limit 2"), "1-6,1-9");
  // A limit keeps the same palindromes as in TSV, here the one with the first centre.
  assert.equal(spans("palindromes - --max-gap 1 --limit 1", ">p\nGAATTAAGCG\n"), "1-3");
});

test("odd records get a warning, and keep their lines", () => {
  const { stdout, stderr } = run("runs - --output bed", ">c1 left\nAA\n>c1 right\nCC\n>#x\nGG\n");
  assert.deepEqual(stdout.match(/^\S+/gm), ["c1", "c1_2", "_#x"]);
  assert.match(stderr, /is called c1\..*\n.*#x is called _#x/);
  assert.match(output("runs -", ">#x\nGG\n"), /\n#x\t0\t2\t/);
  assert.match(run("stats - --measures", ">a\nAC\n>b\nAC\n").stderr, /each separator/);
});

test("a gap of N is counted with a warning, or skipped", () => {
  const fasta = ">s\nGANNNNNNCTCT\n";
  for (const [kind, all, known] of [
    ["runs", 2, 1],
    ["squares", 6, 1],
    ["palindromes", 5, 0],
  ]) {
    const { stdout, stderr } = run(`${kind} - --count`, fasta);
    assert.equal(stdout, `${all}\n`);
    assert.match(stderr, /warning: Stretches of N.* --skip-unknown leaves out/);
    assert.equal(output(`${kind} - --count --skip-unknown`, fasta), `${known}\n`);
  }
});

const lambda = process.env.SLP_TEST_LAMBDA;

test("phage lambda has ten hairpins, whose arms pair", { skip: !lambda && "SLP_TEST_LAMBDA names no file" }, () => {
  const fasta = readFileSync(lambda, "utf8");
  const genome = fasta.replace(/^>.*|\s/gm, "");
  const partners = { A: "T", C: "G", G: "C", T: "A" };
  const lines = output(hairpins, fasta).trim().split("\n");
  assert.equal(new Set(lines).size, 10);
  for (const line of lines) {
    const [, start, end, name] = line.split("\t");
    const arm = Number(/arm_(\d+)/.exec(name)[1]);
    const letters = genome.slice(Number(start), Number(end));
    const folded = [...letters.slice(0, arm)].reverse().map((letter) => partners[letter]);
    assert.equal(letters.slice(-arm), folded.join(""), line);
  }
});

test("stats describe the file, and warnings go to standard error", () => {
  write("titled.txt", "My grammar\nS = aaaabab");
  const { stdout, stderr } = run("stats titled.txt --measures --output json");
  const { size, height, ...figures } = JSON.parse(stdout);
  const counts = { runs: 2, squares: 4, palindromes: 3, z: 4, delta: 2 };
  assert.deepEqual(figures, { format: "grammar", records: 0, length: 7, ...counts });
  assert.match(stderr, /^slp-playground: warning: Line 1: .*title.*\n$/);
  assert.match(output("stats titled.txt --format text"), /^format\ttext\nrecords\t0\nlength\t22\n/);
});

test("stats print the measures that are named, in that order, and the help lists them", () => {
  write("mirror.slp", "S = aaababbbaa");
  const printed = output("stats mirror.slp --measure maximal-palindromes,even-palindromes --measure length");
  assert.equal(printed, "maximal-palindromes\t9\neven-palindromes\t5\nlength\t10\n");
  assert.deepEqual(JSON.parse(output("stats mirror.slp --measure delta --output json")), { delta: 8 / 3 });
  assert.match(output("stats --help"), /^ {2}distinct-primitive-squares {2}Different squares/m);
});

test("a closed pipe ends an endless listing quietly", async () => {
  const child = start("runs huge.slp");
  const errors = text(child.stderr);
  await once(child.stdout, "data");
  child.stdout.destroy();
  assert.deepEqual([await once(child, "exit"), await errors], [[0, null], ""]);
});

test("an error is one line and a status", () => {
  write("cut.gz", gzipSync("some words").subarray(0, -5));
  for (const [line, cause] of [
    ["runs missing.txt", /missing.txt cannot be opened: there is no such file/],
    ["runs node_modules", /it is a folder/],
    ["runs cut.gz", /cut.gz, read as gzip: it is cut off/],
    ["runs", /takes one file/],
    ["walks word.txt", /no command "walks"/],
    ["runs word.txt --gap 1", /Unknown option '--gap'/],
    ["runs word.txt --limit many", /--limit takes a whole number, not "many"/],
    ["runs word.txt --min-exponent 7/0", /--min-exponent takes a number such as 2.5 or 7\/3/],
    ["runs huge.slp --output bed", /BED holds only positions below 2\^64/],
    ["runs word.txt --end 99", /past the text's length/],
    ["runs word.txt --format prose", /--format: expected one of/],
    ["runs word.txt --count --output bed", /bare number/],
    ["stats missing.txt --measure runs,zeal", /no measure "zeal"; the measures are length, /],
    ["stats word.txt --measure runs,", /--measure takes ids of measures/],
    ["stats word.txt --measures z,runs", /no file z,runs; --measures takes no value, and --measure ID,ID/],
    ["open -", /cannot be followed/],
    ["open missing.txt", /no such file/],
  ]) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [1, ""], line);
    assert.match(stderr, /^slp-playground: .*\n$/);
    assert.match(stderr, cause);
  }
  assert.match(output("palindromes --help"), /--min-arm N/);
});

test("open serves that file and the site alone, and only under its own name", async (t) => {
  const { url } = await opened(t, "word.txt");
  const ask = async (path, host = url.host) => {
    const [response] = await once(request(url, { path, headers: { host } }).end(), "response");
    return [response.statusCode, await text(response)];
  };
  assert.equal(url.hostname, "127.0.0.1");
  assert.deepEqual(await ask("/followed/0"), [200, "aaaabab"]);
  assert.deepEqual(await ask("/followed/0", `localhost:${url.port}`), [200, "aaaabab"]);
  for (const path of ["/followed/1", "/huge.slp", "/followed/../huge.slp"]) assert.equal((await ask(path))[0], 404);
  for (const host of [`other.example:${url.port}`, "localhost.example", "127.0.0.1.example"]) {
    for (const path of ["/", "/followed/0", "/followed/changes"]) assert.equal((await ask(path, host))[0], 403);
  }
});

test("open follows a file that is edited, replaced and removed", async (t) => {
  write("mine.slp", "S = first");
  const { server, url } = await opened(t, "mine.slp");
  const browser = await chromium.launch(launchOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  const shows = (selector, words) => expect(page.locator(selector)).toContainText(words, { timeout: 30_000 });
  await page.goto(url.href);
  await shows(".cm-content", "S = first");
  write("mine.slp", "S = second");
  await shows(".cm-content", "S = second");
  rmSync(join(folder, "mine.slp"));
  await shows("body", "mine.slp is not there");
  write("next.tmp", "S = third");
  renameSync(join(folder, "next.tmp"), join(folder, "mine.slp"));
  await shows(".cm-content", "S = third");
  server.kill();
  await shows("body", "no longer followed");
});
