// What the command writes: tables to standard output, and progress to a terminal.
import { bedLine, columnsOf, fieldsOf, tsvCell } from "../js/tables.js";

/** @typedef {import("../js/tables.js").Kind} Kind */
/** @typedef {import("../js/tables.js").Mark} Mark */

/** Characters that are written at a time. */
const BATCH = 2 ** 15;
const ERASE_LINE = "\r\x1b[K";
/** The fields that are text. All others are numbers. */
const TEXT_FIELDS = ["record", "format"];

let shownProgress = "";

/**
 * Rewrites the line of progress; "" removes it.
 * @param {string} text
 */
export function showProgress(text) {
  if (!process.stderr.isTTY || text === shownProgress) return;
  shownProgress = text;
  process.stderr.write(ERASE_LINE + text);
}

/**
 * Writes lines no faster than they are read, so that an endless listing takes no memory.
 * @param {Iterable<string>} lines
 * @returns {Promise<void>}
 */
export async function print(lines) {
  let batch = "";
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < BATCH) continue;
    await write(batch);
    batch = "";
  }
  await write(batch);
}

/**
 * @param {string} text
 * @returns {Promise<void>}
 */
function write(text) {
  showProgress("");
  return new Promise((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve())));
}

/**
 * Numbers keep all their digits, which JSON.stringify cannot do.
 * @param {[string, string | number | bigint][]} fields
 * @returns {string}
 */
export function jsonObject(fields) {
  const members = fields.map(
    ([key, value]) => `"${key}": ${TEXT_FIELDS.includes(key) ? JSON.stringify(value) : value}`,
  );
  return `{${members.join(", ")}}`;
}

/**
 * The lines of a table of results.
 * @param {import("./arguments.js").Output} output
 * @param {Kind} kind
 * @param {Iterable<Mark>} marks
 * @param {import("../js/tables.js").TextRecord[]} records
 * @returns {Iterable<string>}
 */
export function* table(output, kind, marks, records) {
  const layout = { records, zeroBased: true };
  if (output === "bed") {
    for (const mark of marks) yield bedLine(kind, mark, records);
  } else if (output === "tsv") {
    yield columnsOf(kind, layout).join("\t");
    for (const mark of marks) {
      const fields = fieldsOf(kind, mark, layout);
      if (fields.record) fields.record = tsvCell(String(fields.record));
      yield Object.values(fields).join("\t");
    }
  } else {
    // A line waits for the next, since only then is it known to need a comma.
    let waiting = "[";
    for (const mark of marks) {
      yield waiting === "[" ? waiting : `${waiting},`;
      waiting = jsonObject(Object.entries(fieldsOf(kind, mark, layout)));
    }
    yield* [waiting, "]"];
  }
}
