// Exports each kind of picture, and compiles its TikZ with pdflatex as the manual says one can.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasLatex, NO_LATEX } from "../../scripts/latex.mjs";
import { toTikz } from "../../www/features/figures/tikz.ts";
import { palettes } from "../../www/scene/palette.ts";
import { fibonacci } from "./algorithms.ts";
import { button, expect, testFromBlank } from "./page.ts";
import { downloaded, fragmentOf } from "./sharing.ts";

/** Letters that mean something to LaTeX, or that its fonts lack. */
const AWKWARD = "\\%$#_é😀{}~^& ";
const SOURCE = `W_1 = ${JSON.stringify(AWKWARD)}\nS = W_1 W_1 "%😀%"`;
const BALANCED = 'A = "%"\nB = "😀"\nC = A B\nD = B A\nE = C D\nF = D C\nS = E F';
const FAMILY = JSON.stringify({ family: "fibonacci", size: "8", parameters: {} });
const REPETITIVE = { resultTab: "more", question: "repetitive" };
const RUN = { type: "result", kind: "runs", start: "0", end: "26", unit: "13" };

const showing = (options, source = SOURCE) => ({ source, options });
const algorithm = (algorithmView, source) => showing({ centreTab: "algorithms", algorithmView }, source);
const building = (buildMethod, buildText = `A ${AWKWARD.repeat(2)}`) =>
  showing({ centreTab: "build", building: true, buildText, buildMethod, buildStep: 999 });

/** How the name of each picture's file ends, the state that shows it, and what the page says once it is drawn. */
const PICTURES = [
  ["rules-tree", showing({}), /😀.*Squares \d.*Palindromes none/],
  ["100-rules-tree", showing({}, fibonacci(100)), /Palindromes.*centres/],
  ["rules-tree", showing(REPETITIVE), /LZ77 phrases: \d/],
  ["rules-tree-step-\\d+-of-\\d+", { ...showing({ walk: "runs 0 26 13", walkStep: 99 }), selection: RUN }, /period 13/],
  ["rules-graph", showing({ centreTab: "graph" }), /All \d+ rules/],
  ["8-growth", showing({ centreTab: "growth", origin: FAMILY, growthUpTo: "12" }, fibonacci(8)), /Count.*Runs/],
  ["rules-complexity", showing({ ...REPETITIVE, centreTab: "complexity" }), /d\(k\).*δ.*Shrink/s],
  ["^a-e-repair-step-12-of-12", building("repair"), /R12/],
  ["^a-e-sequitur-step-\\d+-of-\\d+", building("sequitur"), /The text is read/],
  ["^a-e-lz77-step-\\d+-of-\\d+", building("lz77"), /That makes/],
  ["^a-e-compare-all", building("compare"), /equal halves\.\d/],
  ["^text-lz78-step-\\d+-of-\\d+", building("lz78", "%%😀%%😀"), /makes 4 phrases/],
  ["rules-families", algorithm("families"), /owns? \d/],
  ["rules-ap-table", algorithm("ap-table", BALANCED), /across the boundary/],
  ["rules-seeds", algorithm("seeds"), /Seeds on the/],
  ["rules-recompression", algorithm("levels"), /Levels \d/],
  ["rules-s-table", algorithm("s-table", BALANCED), /of the cell/],
  ["rules-balanced-test", algorithm("balanced", BALANCED), /A block of/],
];

/** Build's figure of a long text is this wide, which in points is more than any length that TeX has. */
const WIDE = {
  width: 20_000,
  height: 300,
  shapes: [
    { shape: "rect", x: 19_000, y: 10, width: 900, height: 80, radius: 9, stroke: "ink" },
    { shape: "arc", from: 100, to: 19_900, y: 200, rise: -60, stroke: "accent" },
    { shape: "text", text: AWKWARD, x: 19_100, y: 50, size: 20, fill: "ink" },
  ],
};

/** The labels of the picture, and then the words around it. */
function wordsOn(page) {
  return page.locator("main").evaluate((main) => {
    const shapes = main.querySelector(".centre canvas")?.scene?.shapes ?? [];
    return [...shapes.flatMap(({ text }) => text ?? []), main.textContent].join(" ");
  });
}

/** Sets each figure on a page of its own, and gives the log. */
function compile(folder, figures) {
  mkdirSync(folder, { recursive: true });
  for (const [at, figure] of figures.entries()) writeFileSync(join(folder, `figure-${at}.tex`), figure);
  const pages = figures.map((_, at) => `\\input{figure-${at}}\\newpage`);
  const preamble = ["\\documentclass{article}", "\\usepackage{tikz}", "\\tracinglostchars=2"];
  const lines = [...preamble, "\\begin{document}", ...pages, "\\end{document}"];
  writeFileSync(join(folder, "figures.tex"), lines.join("\n"));
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  return spawnSync("pdflatex", [...flags, "figures.tex"], { cwd: folder, encoding: "utf8" }).stdout;
}

/** The width over the height of a figure's sheet. */
function shapeOf(figure) {
  const [, width, height] = /\\fill\[slp-paper\] \S+ rectangle \+\((.+),(.+)\)/.exec(figure);
  return width / height;
}

testFromBlank("each kind of picture is a slide under its own name, whose TikZ compiles", async ({ page }, info) => {
  info.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  const figures = [toTikz(WIDE, palettes.light)];
  for (const [ending, state, words] of PICTURES) {
    await page.goto(`./${fragmentOf(state)}`);
    await expect.poll(() => wordsOn(page), { message: ending, intervals: [50] }).toMatch(words);
    await button(page, "Export").click();
    const { name, text } = await downloaded(button(page, "TikZ"));
    expect(name).toMatch(new RegExp(`${ending}\\.tex$`));
    expect(shapeOf(text), name).toBeCloseTo(16 / 9, 3);
    figures.push(text);
    await page.keyboard.press("Escape");
  }

  if (process.env.CI) expect(hasLatex(), NO_LATEX).toBe(true);
  if (!hasLatex()) console.warn(NO_LATEX);
  info.skip(!hasLatex(), NO_LATEX);
  const log = compile(info.outputPath(), figures);
  expect(log).toContain(`Output written on figures.pdf (${figures.length} pages`);
  expect(log).not.toMatch(/Missing character|Overfull/);
});
