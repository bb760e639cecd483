// Draws time against text length for all runs, on the grammar and on the expanded text.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Slp } from "../js/node.js";
import { root } from "../scripts/shell.mjs";
import { fibonacci, randomDna } from "./grammars.mjs";
import { expanded, fromSource } from "./measure.mjs";
import { counts } from "./regularities.mjs";

const FILE = "docs/time-against-length.svg";
/** The powers of ten at the ends of each axis. */
const [LENGTHS, TIMES] = [
  { from: 2, to: 10 },
  { from: -3, to: 4 },
];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 700, 20, 380];

/** @type {(length: number) => number} */
const x = (length) => LEFT + ((RIGHT - LEFT) * (Math.log10(length) - LENGTHS.from)) / (LENGTHS.to - LENGTHS.from);
/** @type {(ms: number) => number} */
const y = (ms) => BOTTOM - ((BOTTOM - TOP) * (Math.log10(ms) - TIMES.from)) / (TIMES.to - TIMES.from);
/** @type {(axis: { from: number, to: number }) => number[]} */
const powers = ({ from, to }) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

/** @returns {string[]} */
function axes() {
  const times = ["1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"];
  return [
    ...powers(LENGTHS).flatMap((k) => [
      `<path d="M${x(10 ** k)} ${TOP}V${BOTTOM}" stroke="#e2e2e2"/>`,
      `<text x="${x(10 ** k)}" y="${BOTTOM + 22}" text-anchor="middle">10<tspan dy="-5" font-size="10">${k}</tspan></text>`,
    ]),
    ...powers(TIMES).flatMap((k, i) => [
      `<path d="M${LEFT} ${y(10 ** k).toFixed(1)}H${RIGHT}" stroke="#e2e2e2"/>`,
      `<text x="${LEFT - 8}" y="${(y(10 ** k) + 4).toFixed(1)}" text-anchor="end">${times[i]}</text>`,
    ]),
    `<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 44}" text-anchor="middle">Symbols in the text</text>`,
  ];
}

export function plot() {
  const families = [
    { name: "Fibonacci", colour: "#0072b2", sources: [12, 16, 20, 24, 28, 32, 36, 40, 44, 48].map(fibonacci) },
    { name: "Random DNA", colour: "#d55e00", sources: [1e3, 1e4, 1e5, 1e6].map(randomDna) },
  ];
  const shapes = axes();
  let legend = TOP + 4;
  for (const { name, colour, sources } of families) {
    const inputs = sources.map((source) => ({ source, length: Number(Slp.parse(source).length) }));
    for (const onGrammar of [true, false]) {
      const points = inputs
        .filter(({ length }) => onGrammar || length < 2 ** 24)
        .map(({ source, length }) => {
          const { ms } = onGrammar ? fromSource(source, counts.runs) : expanded("runs", source);
          return `${x(length).toFixed(1)},${y(ms).toFixed(1)}`;
        });
      const pen = `fill="none" stroke="${colour}" stroke-width="2.5"${onGrammar ? "" : ' stroke-dasharray="6 5"'}`;
      legend += 20;
      shapes.push(
        `<polyline points="${points.join(" ")}" ${pen}/>`,
        `<path d="M${LEFT + 12} ${legend - 4}h30" ${pen}/>`,
        `<text x="${LEFT + 50}" y="${legend}">${name}, ${onGrammar ? "on the grammar" : "expanded"}</text>`,
      );
    }
  }
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 440" font-family="sans-serif" font-size="13">`,
    "<title>Time to count all runs, against the length of the text</title>",
    '<rect width="730" height="440" fill="#fff"/>',
    ...shapes,
    "</svg>\n",
  ];
  writeFileSync(join(root, FILE), lines.join("\n"));
  console.log(`\nWrote ${FILE}`);
}
