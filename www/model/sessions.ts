// The page's workers. Each runs one call at a time, so what must not wait for another has its own.

import { Session } from "../engine/session.ts";
import { program, reader } from "./grammar.ts";
import { host } from "./host.ts";

const analysing = (name: string) => new Session(name, host, () => program.value);
const counting = (name: string) => new Session(name, host, () => program.value, false);

export const sessions = {
  reader,
  /** Runs, and the squares in them. */
  runs: counting("runs"),
  palindromes: counting("palindromes"),
  /** Makes grammars: from generators, files and texts. */
  files: analysing("files"),
  /** Whatever the user starts and may cancel. Stopping it costs the lanes nothing. */
  tasks: analysing("tasks"),
};
