// The subcommands and their flags, in one table that both reads the arguments and writes the help.
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { readExponent } from "../js/exponent.js";
import { readInteger } from "../js/integers.js";

/** @typedef {"runs" | "squares" | "palindromes" | "stats"} Question */
/** @typedef {"" | "open" | Question} Command */
/** @typedef {"tsv" | "json" | "bed"} Output */
/**
 * @typedef {object} Request
 * @property {Command} command "" serves the page alone
 * @property {string[]} files
 * @property {{ port?: number, count?: boolean, output?: Output, measure?: string[], measures?: boolean, help?: boolean, version?: boolean }} options
 * @property {{ format?: string, encoding?: string }} reading
 * @property {Record<string, unknown>} query the options of the API's call
 */
/**
 * @typedef {object} Flag
 * @property {"options" | "reading" | "query"} part where in the request it goes
 * @property {string} about
 * @property {Value} [value] none for a switch
 * @property {boolean} [isList] it may be given several times, as if its values were joined by commas
 */
/** @typedef {{ label: string, expected: string, read: (text: string) => unknown }} Value */

/**
 * @param {string} label
 * @param {string} expected
 * @param {RegExp} form
 * @param {(text: string) => unknown} convert may give undefined to refuse
 * @returns {Value}
 */
function value(label, expected, form, convert = String) {
  return { label, expected, read: (text) => (form.test(text) ? convert(text) : undefined) };
}

const INTEGER = value("N", "a whole number", /./, readInteger);
const EXPONENT = value("X", "a number such as 2.5 or 7/3", /./, readExponent);
const NAME = value("NAME", "a name", /./);
const PAIRS = value("LIST", "pairs of symbols such as ab,cc", /^..(,..)*$/su, (text) =>
  Array.from(text.matchAll(/(..),?/gsu), ([, pair]) => pair),
);
const IDS = value("ID,ID", "ids of measures such as runs,z", /^[^,]+(,[^,]+)*$/, (text) =>
  text.split(",").map((id) => id.trim()),
);
const PORT_NUMBER = value("N", "a whole number from 0 to 65535", /^\d+$/, (text) =>
  Number(text) <= 65535 ? Number(text) : undefined,
);

/** @type {Record<string, Flag>} */
const PORT = {
  port: { part: "options", value: PORT_NUMBER, about: "the port, 8317 by default; 0 takes any free one" },
};

/** @type {Record<string, Flag>} */
const READING = {
  format: { part: "reading", value: NAME, about: "read the file as this: text, bytes, fasta, ..." },
  encoding: { part: "reading", value: NAME, about: "decode it as this: UTF-16LE, Windows-1251, ..." },
};

/** @type {Record<string, Flag>} */
const LISTING = {
  "skip-unknown": { part: "query", about: "leave out results made only of N or -" },
  start: { part: "query", value: INTEGER, about: "from this position, counted from 0" },
  end: { part: "query", value: INTEGER, about: "up to this position, which is left out" },
  limit: { part: "query", value: INTEGER, about: "print the first N, not all" },
  count: { part: "options", about: "print only how many there are" },
  output: {
    part: "options",
    value: value("KIND", "tsv, json or bed", /^(tsv|json|bed)$/),
    about: "tsv (the default), json, or bed, which is sorted by start",
  },
  ...READING,
};

/** @type {Flag} */
const HELP = { part: "options", about: "print this text" };

/** @type {Record<Command, { about: string, flags: Record<string, Flag> }>} */
const COMMANDS = {
  "": {
    about: "Serves the SLP playground at http://127.0.0.1:N/, to this computer only.",
    flags: { ...PORT, version: { part: "options", about: "print the version" } },
  },
  open: { about: "Serves the page on a file, and follows the file as it changes.", flags: { ...PORT, ...READING } },
  runs: {
    about: "Lists the runs of a file's text.",
    flags: {
      "min-length": { part: "query", value: INTEGER, about: "leave out shorter runs" },
      "min-period": { part: "query", value: INTEGER, about: "leave out smaller periods" },
      "max-period": { part: "query", value: INTEGER, about: "leave out larger periods" },
      "min-exponent": { part: "query", value: EXPONENT, about: "keep runs at least X periods long: 5, 2.5, 7/3" },
      ...LISTING,
    },
  },
  squares: {
    about: "Lists the squares of a file's text.",
    flags: {
      root: { part: "query", value: INTEGER, about: "keep squares whose root has this length" },
      primitive: { part: "query", about: "keep squares whose root is no power (the default)" },
      "no-primitive": { part: "query", about: "keep the others too" },
      ...LISTING,
    },
  },
  palindromes: {
    about: "Lists the maximal palindromes of a file's text.",
    flags: {
      gap: { part: "query", value: INTEGER, about: "symbols between the arms, 0 by default" },
      "max-gap": { part: "query", value: INTEGER, about: "allow every gap from --gap to this" },
      complement: { part: "query", about: "pair A with T and C with G, as DNA does" },
      pairs: { part: "query", value: PAIRS, about: "pair these symbols instead: ab,cc" },
      "min-arm": { part: "query", value: INTEGER, about: "leave out shorter arms" },
      ...LISTING,
    },
  },
  stats: {
    about: "Prints the size of a file's text and grammar, and its counts.",
    flags: {
      measure: { part: "options", value: IDS, isList: true, about: "print these measures in place of the usual lines" },
      measures: { part: "options", about: "add z and delta, which take longer" },
      output: {
        part: "options",
        value: value("KIND", "tsv or json", /^(tsv|json)$/),
        about: "tsv (the default) or json",
      },
      ...READING,
    },
  },
};

/** @param {Command} command */
const flagsOf = (command) => Object.entries({ ...COMMANDS[command].flags, help: HELP });

/** @param {string} flag */
const camelCase = (flag) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/**
 * @param {string[]} args
 * @returns {Request}
 */
export function readArguments(args) {
  const isNamed = args.length > 0 && !args[0].startsWith("-");
  const command = /** @type {Command} */ (isNamed ? args[0] : "");
  if (!Object.hasOwn(COMMANDS, command)) {
    throw new Error(`there is no command "${command}"; use ${Object.keys(COMMANDS).slice(1).join(", ")} or --help`);
  }
  const flags = flagsOf(command);
  const { values, positionals: files } = parseArgs({
    args: args.slice(isNamed ? 1 : 0),
    allowPositionals: isNamed,
    options: Object.fromEntries(
      flags.map(([name, flag]) => [name, { type: flag.value ? "string" : "boolean", multiple: flag.isList ?? false }]),
    ),
  });
  /** @type {Request} */
  const request = { command, files, options: {}, reading: {}, query: {} };
  for (const [name, flag] of flags) {
    const given = /** @type {Record<string, unknown>} */ (values)[name];
    if (given === undefined) continue;
    const read = flag.value ? flag.value.read(String(given)) : !name.startsWith("no-");
    if (read === undefined) throw new Error(`--${name} takes ${flag.value?.expected}, not "${given}"`);
    Object.assign(request[flag.part], { [camelCase(name.replace(/^no-/, ""))]: read });
  }
  if (isNamed && !request.options.help) check(request);
  return request;
}

/** @param {Request} request */
function check({ command, files, options, query }) {
  const missing = files.find((file) => file !== "-" && !existsSync(file));
  if (options.measures && files.length > 1 && missing) {
    throw new Error(`there is no file ${missing}; --measures takes no value, and --measure ID,ID names measures`);
  }
  if (files.length < 1 || files.length > 2) {
    throw new Error(`${command} takes one file, or the NAME.R and NAME.C of a RePair pair`);
  }
  if (files.includes("-") && (command === "open" || files.length > 1)) {
    throw new Error("standard input cannot be followed, and cannot be half of a pair; name a file");
  }
  if (options.count && (options.output || "limit" in query)) {
    throw new Error("--count prints the bare number, so it takes neither --limit nor --output");
  }
}

/**
 * A message of the API, with the option that it opens with spelt as its flag.
 * @param {string} message
 * @returns {string}
 */
export function inFlagNames(message) {
  const flags = Object.values(COMMANDS).flatMap(({ flags }) => Object.keys(flags));
  const flag = flags.find((name) => message.startsWith(`${camelCase(name)}: `));
  return flag ? `--${flag}${message.slice(camelCase(flag).length)}` : message;
}

/**
 * @param {string[][]} rows
 * @returns {string}
 */
export function twoColumns(rows) {
  const width = Math.max(20, ...rows.map(([left]) => left.length + 2));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}${right}`).join("\n");
}

/**
 * @param {Command} command
 * @returns {string}
 */
export function helpFor(command) {
  const { about } = COMMANDS[command];
  const flags = twoColumns(
    flagsOf(command).map(([name, flag]) => [`--${name} ${flag.value?.label ?? ""}`, flag.about]),
  );
  if (command !== "") {
    const input = command === "open" ? "" : ", or - for standard input";
    const file = `FILE is any file that the page reads${input}. For a RePair pair, give both files.`;
    return [`Usage: slp-playground ${command} FILE [options]`, `${about}\n${file}`, flags].join("\n\n");
  }
  const usage = "Usage: slp-playground [--port N]\n       slp-playground COMMAND FILE [options]";
  const commands = Object.entries(COMMANDS).filter(([name]) => name !== "");
  const list = twoColumns(commands.map(([name, it]) => [`${name} FILE`, it.about]));
  return [usage, about, flags, `Commands, each with its own --help:\n\n${list}`].join("\n\n");
}
