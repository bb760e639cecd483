// The files that the command is given.
import { statSync } from "node:fs";

/** @type {Record<string, string>} */
const CAUSES = { ENOENT: "there is no such file", EACCES: "there is no permission to read it" };

/**
 * Refuses a path that names no file. A pipe is one, and has the size 0.
 * @param {string} path
 * @returns {import("node:fs").Stats}
 */
export function inspect(path) {
  try {
    const facts = statSync(path);
    if (facts.isDirectory()) throw new Error("it is a folder");
    return facts;
  } catch (thrown) {
    const error = /** @type {NodeJS.ErrnoException} */ (thrown);
    throw new Error(`${path} cannot be opened: ${CAUSES[error.code ?? ""] ?? error.message}`);
  }
}
