// The renderer for TikZ. A pixel becomes a point, and the whole is scaled to fit the page.
import type { Paint, Palette } from "../../scene/palette.ts";
import type { Arc, Figure, Label, Path, Rect, Shape } from "../../scene/shapes.ts";
import { BASELINE, MARGIN, pairs, rounded, scaled, visibleShapes } from "./figure.ts";
import { toLatex } from "./latex.ts";

/** Labels are set at this size, which every font has, and then scaled. */
const TYPE = 10;
/** The share of the page's height that a figure may take, which leaves room for a title or a caption. */
const TALLEST = 0.85;

/** In points. TeX has no length past 16,383, so a figure with a longer side than this is drawn smaller. */
const LONGEST_SIDE = 4000;
/** A figure that is wider than this many times its height is never too tall, and a larger factor could overflow. */
const WIDEST = 4;

const point = (x: number, y: number) => `(${rounded(x)},${rounded(y)})`;
const colour = (paint: Paint) => `slp-${paint}`;
const settings = (list: unknown[]) => `[${list.filter(Boolean).join(", ")}]`;

function label({ text, x, y, size, fill, align = "left", mono, bold }: Label): string {
  const style = settings([
    `anchor=${{ left: "base west", center: "base", right: "base east" }[align]}`,
    `text=${colour(fill)}`,
    `scale=${rounded(size / TYPE)}`,
  ]);
  const font = `${mono ? "\\ttfamily " : ""}${bold ? "\\bfseries " : ""}`;
  return `\\node${style} at ${point(x, y + BASELINE * size)} {${font}${toLatex(text)}};`;
}

function outline(shape: Rect | Path | Arc): string {
  if (shape.shape === "rect") return `${point(shape.x, shape.y)} rectangle +${point(shape.width, shape.height)}`;
  if (shape.shape === "path") {
    return [...pairs(shape.points).map(([x, y]) => point(x, y)), ...(shape.closed ? ["cycle"] : [])].join(" -- ");
  }
  const { from, to, y, rise } = shape;
  const radii = `${rounded(Math.abs(to - from) / 2)} and ${rounded(Math.abs(rise))}`;
  return `${point(Math.min(from, to), y)} arc (180:${rise > 0 ? 360 : 0}:${radii})`;
}

function draw(shape: Shape): string {
  if (shape.shape === "text") return label(shape);
  const style = settings([
    shape.fill && `fill=${colour(shape.fill)}`,
    shape.stroke && `draw=${colour(shape.stroke)}`,
    shape.weight && `line width=${rounded(shape.weight)}pt`,
    shape.dashed && "dash pattern=on 4pt off 3pt",
    shape.opacity !== undefined && `opacity=${rounded(shape.opacity)}`,
    shape.shape === "rect" && shape.radius && `rounded corners=${rounded(shape.radius)}pt`,
  ]);
  return `\\path${style} ${outline(shape)};`;
}

export function toTikz(original: Figure, palette: Palette): string {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(original.width, original.height));
  const figure = scaled(original, scale);
  const margin = MARGIN * scale;
  const sheet = { width: figure.width + 2 * margin, height: figure.height + 2 * margin };
  const shapes = visibleShapes(figure);
  const paints = new Set<Paint>(["paper"]);
  for (const shape of shapes) {
    for (const paint of [shape.fill, "stroke" in shape && shape.stroke]) if (paint) paints.add(paint);
  }
  const widest = Math.min(WIDEST, (TALLEST * sheet.width) / sheet.height);
  return [
    "% A figure from SLP Playground. Put \\usepackage{tikz} in the preamble, and \\input this file.",
    `{\\pgfmathsetlengthmacro{\\slpwidth}{min(\\linewidth, ${rounded(widest)}*\\textheight)}%`,
    "\\noindent\\resizebox{\\slpwidth}{!}{%",
    `\\normalfont\\fontsize{${TYPE}}{${TYPE}}\\sffamily`,
    "\\begin{tikzpicture}[x=1pt, y=-1pt, line width=1pt, line join=round, inner sep=0pt, outer sep=0pt]",
    ...[...paints].map((paint) => `\\definecolor{${colour(paint)}}{HTML}{${palette[paint].slice(1).toUpperCase()}}`),
    `\\fill[${colour("paper")}] ${point(-margin, -margin)} rectangle +${point(sheet.width, sheet.height)};`,
    `\\clip (0,0) rectangle ${point(figure.width, figure.height)};`,
    ...shapes.map(draw),
    "\\end{tikzpicture}}}",
    "",
  ].join("\n");
}
