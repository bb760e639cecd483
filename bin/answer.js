// The commands that read a file and print what it holds.
import { createReadStream, readFileSync } from "node:fs";
import { basename } from "node:path";
import { explainingTraps } from "../js/guard.js";
import { bedWarning } from "../js/names.js";
import { Slp } from "../js/node.js";
import { palindromesByStart, takePanic } from "../pkg/slp_playground.js";
import { inspect } from "./files.js";
import { jsonObject, print, showProgress, table } from "./output.js";

/** @typedef {import("./arguments.js").Request} Request */
/** @typedef {import("../js/tables.js").Kind} Kind */
/** @typedef {import("../js/tables.js").Mark} Mark */

const COUNTS = /** @type {const} */ ({ runs: "countRuns", squares: "countSquares", palindromes: "countPalindromes" });

/**
 * @param {Request} request
 * @returns {Promise<Slp>}
 */
async function read({ files, reading }) {
  const [path] = files;
  if (files.length > 1) {
    files.forEach(inspect);
    const pair = files.map((file) => ({ name: basename(file), bytes: readFileSync(file) }));
    return Slp.fromFiles(pair, reading);
  }
  const size = path === "-" ? 0 : inspect(path).size;
  const pieces = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
  return Slp.fromStream(pieces, {
    ...reading,
    name: path === "-" ? "standard input" : basename(path),
    onProgress: (bytes) => showProgress(`Reading: ${size ? percent(bytes / size) : `${Math.round(bytes / 1e6)} MB`}`),
  });
}

/** @param {number} share */
const percent = (share) => `${Math.floor(100 * share)}%`;

/**
 * The results one at a time, so that any number of them can be printed.
 * @param {Slp} slp
 * @param {Kind} kind
 * @param {object} query
 * @returns {Iterable<Mark>}
 */
function* marks(slp, kind, query) {
  if (kind === "runs") {
    for (const { start, end, period } of slp.iterate(kind, query)) yield { start, end, unit: period };
  } else if (kind === "squares") {
    for (const { start, root } of slp.iterate(kind, query)) yield { start, end: start + 2n * root, unit: root };
  } else {
    for (const { start, end, arm } of slp.iterate(kind, query)) yield { start, end, unit: arm };
  }
}

/** How a warning of the library names the option that the command has as a flag. */
const SKIP_UNKNOWN = 'The option "Skip unknown"';

/**
 * What the user should know about the output: the library's warnings, and those that depend on the request.
 * @param {Slp} slp
 * @param {Request} request
 * @returns {Iterable<string>}
 */
function* warningsFor(slp, { command, options, query }) {
  const flag = command === "stats" ? "With runs, squares and palindromes, --skip-unknown" : "--skip-unknown";
  for (const warning of slp.warnings) {
    const isHeeded = query.skipUnknown && warning.includes(SKIP_UNKNOWN);
    if (!isHeeded) yield warning.replace(SKIP_UNKNOWN, flag);
  }
  const renaming = options.output === "bed" ? bedWarning(slp.records) : undefined;
  if (renaming) yield renaming;
  if ((options.measure || options.measures) && slp.records.length > 1) {
    yield "The measures count each separator between two records as a symbol of its own.";
  }
}

/** The lines of a plain `stats`, each with the id of its measure. Three of the names are older than the ids. */
const USUAL_LINES = {
  length: "length",
  size: "rules",
  height: "height",
  runs: "runs",
  squares: "primitive-squares",
  palindromes: "even-palindromes",
};

/**
 * A count with every digit, or a fraction as the nearest float.
 * @param {Slp} slp
 * @param {string} id
 */
function measured(slp, id) {
  const value = slp.measure(id);
  return typeof value === "bigint" ? value : Number(value.numerator) / Number(value.denominator);
}

/**
 * Each figure is worked out when it is asked for, the cheap ones first.
 * @param {Slp} slp
 * @param {Request["options"]} options
 * @returns {Iterable<[string, string | number | bigint]>}
 */
function* figures(slp, { measure, measures }) {
  if (!measure) {
    yield ["format", slp.format ?? ""];
    yield ["records", slp.records.length];
    for (const [name, id] of Object.entries(USUAL_LINES)) yield [name, measured(slp, id)];
  }
  const added = measures ? ["z", "delta"] : [];
  for (const id of new Set([...(measure ?? []), ...added])) yield [id, measured(slp, id)];
}

/**
 * @param {import("./arguments.js").Question} question
 * @param {Request} request
 * @returns {Promise<void>}
 */
export async function answer(question, request) {
  const { options, query } = request;
  // A wrong option is better refused before a large file is read than after.
  const trial = Slp.parse("S = a");
  const { start, end, limit, ...kind } = query;
  if (question !== "stats") trial[COUNTS[question]](kind);
  for (const id of options.measure ?? []) trial.measure(id);
  try {
    const slp = await read(request);
    showProgress("");
    for (const warning of warningsFor(slp, request)) console.error(`slp-playground: warning: ${warning}`);
    Slp.onProgress((stage, done) => showProgress(`${stage}: ${percent(done)}`));
    if (question === "stats") await printStats(slp, options);
    else if (options.count) await print([String(slp[COUNTS[question]](query))]);
    else await printResults(slp, question, request);
  } finally {
    showProgress("");
  }
}

/**
 * Tools that index BED need it sorted by start. Runs and squares come so anyway, and palindromes by their centres.
 * @param {Slp} slp
 * @param {Kind} kind
 * @param {Request} request
 */
async function printResults(slp, kind, { options: { output = "tsv" }, query }) {
  const needsSorting = output === "bed" && kind === "palindromes";
  const results = needsSorting
    ? explainingTraps(() => palindromesByStart(slp, query), takePanic)
    : marks(slp, kind, query);
  await print(table(output, kind, results, slp.records));
}

/**
 * @param {Slp} slp
 * @param {Request["options"]} options
 */
async function printStats(slp, options) {
  if (options.output === "json") return print([jsonObject([...figures(slp, options)])]);
  for (const figure of figures(slp, options)) await print([figure.join("\t")]);
}
