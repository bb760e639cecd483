// npm run bench -- [--only SECTION,...] [FILE...]: measures the built package and prints Markdown tables.
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { fail } from "../scripts/shell.mjs";
import { filters } from "./filters.mjs";
import { growth } from "./growth.mjs";
import { firstVisit } from "./load.mjs";
import { measureGrowth, measures } from "./measures.mjs";
import { page } from "./page.mjs";
import { plot } from "./plot.mjs";
import { eachQuestion, questionGrowth } from "./questions.mjs";
import { againstExpanded, againstPapers, windows } from "./regularities.mjs";
import { fromTheFile } from "./stream.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? "", file));

/** @type {Record<string, () => void | Promise<void>>} */
const sections = {
  expanded: () => againstExpanded(files),
  stream: fromTheFile,
  papers: againstPapers,
  windows,
  filters: () => filters(files),
  growth,
  questions: () => eachQuestion(files),
  "question-growth": questionGrowth,
  measures: () => measures(files),
  "measure-growth": measureGrowth,
  page: () => page(files),
  load: firstVisit,
  plot,
};

// The plot overwrites a file in docs/, so it runs only when it is asked for.
const chosen = values.only?.split(",") ?? Object.keys(sections).filter((name) => name !== "plot");
const steps = chosen.map(
  (name) => sections[name] ?? fail(`No section ${name}: try ${Object.keys(sections).join(", ")}.`),
);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const step of steps) await step();
