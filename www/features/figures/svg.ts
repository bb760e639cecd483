// The renderer for SVG. It keeps to what slide programs import: attributes, and no style sheet.
import { FONTS, type Palette } from "../../scene/palette.ts";
import type { Figure, Label, Shape } from "../../scene/shapes.ts";
import { BASELINE, MARGIN, pairs, rounded, visibleShapes } from "./figure.ts";

type Attributes = Record<string, string | number | undefined | false>;

/** Text as XML, with U+FFFD for what XML cannot hold. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  });
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function label({ text, x, y, size, fill, align = "left", mono, bold }: Label, palette: Palette): string {
  const attributes = {
    x,
    y: y + BASELINE * size,
    fill: palette[fill],
    "font-size": size,
    "font-family": mono && FONTS.mono.replaceAll('"', "'"),
    "font-weight": bold && "600",
    "text-anchor": { left: undefined, center: "middle", right: "end" }[align],
    "xml:space": /^ | $| {2}/.test(text) && "preserve",
  };
  return element("text", attributes, escaped(text));
}

function draw(shape: Shape, palette: Palette): string {
  if (shape.shape === "text") return label(shape, palette);
  const style = {
    fill: shape.fill && palette[shape.fill],
    stroke: shape.stroke && palette[shape.stroke],
    "stroke-width": shape.weight,
    "stroke-dasharray": shape.dashed && "4 3",
    opacity: shape.opacity,
  };
  if (shape.shape === "rect") {
    const { x, y, width, height, radius } = shape;
    return element("rect", { x, y, width, height, rx: radius || undefined, ...style });
  }
  if (shape.shape === "path") {
    return element(shape.closed ? "polygon" : "polyline", { points: pairs(shape.points).join(" "), ...style });
  }
  const [left, right] = [Math.min(shape.from, shape.to), Math.max(shape.from, shape.to)].map(rounded);
  const y = rounded(shape.y);
  const radii = [(right - left) / 2, Math.abs(shape.rise)].map(rounded);
  return element("path", { d: `M${left},${y} A${radii} 0 0 ${Number(shape.rise > 0)} ${right},${y}`, ...style });
}

export function toSvg(figure: Figure, palette: Palette): string {
  const { width, height } = figure;
  const style = { fill: "none", "stroke-linejoin": "round", "font-family": FONTS.sans.replaceAll('"', "'") };
  const shapes = visibleShapes(figure).map((shape) => draw(shape, palette));
  const sheet = { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const parts = [
    element("clipPath", { id: "slp-frame" }, element("rect", { width, height })),
    element("rect", { x: -MARGIN, y: -MARGIN, ...sheet, fill: palette.paper }),
    element("g", { "clip-path": "url(#slp-frame)", ...style }, `\n${shapes.join("\n")}\n`),
  ];
  const viewBox = [-MARGIN, -MARGIN, sheet.width, sheet.height].join(" ");
  const root = { xmlns: "http://www.w3.org/2000/svg", ...sheet, viewBox };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("svg", root, `\n${parts.join("\n")}\n`)}\n`;
}
