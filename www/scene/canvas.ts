// The renderer for the screen.
import { FONTS, type Paint, type Palette } from "./palette.ts";
import type { Arc, Label, Path, Rect, Scene } from "./shapes.ts";

/** Labels are set at this size and then scaled, since each new size of a font costs milliseconds. */
const TYPE = 64;

const weightsOf = (family: string) => ({ regular: `400 ${TYPE}px ${family}`, bold: `600 ${TYPE}px ${family}` });
const SANS = weightsOf(FONTS.sans);
const MONO = weightsOf(FONTS.mono);

function trace(context: CanvasRenderingContext2D, shape: Rect | Path | Arc): void {
  context.beginPath();
  if (shape.shape === "rect") {
    if (shape.radius) context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
    else context.rect(shape.x, shape.y, shape.width, shape.height);
  } else if (shape.shape === "arc") {
    const { from, to, y, rise } = shape;
    context.ellipse((from + to) / 2, y, Math.abs(to - from) / 2, Math.abs(rise), 0, Math.PI, 0, rise < 0);
  } else {
    for (let at = 0; at < shape.points.length; at += 2) context.lineTo(shape.points[at], shape.points[at + 1]);
    if (shape.closed) context.closePath();
  }
}

/** Draws shapes. Setting a canvas's colour, font or scale is slow, so it remembers what is set. */
class Pen {
  #fill: Paint | undefined;
  #stroke: Paint | undefined;
  #weight: number | undefined;
  #opacity = 1;
  #font = "";
  #align: CanvasTextAlign | undefined;
  /** How much the canvas enlarges the scene's units, besides the density. */
  #scale = 1;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly palette: Palette,
    readonly density: number,
  ) {}

  write({ text, x, y, size, fill, align = "left", bold, mono }: Label): void {
    const font = (mono ? MONO : SANS)[bold ? "bold" : "regular"];
    if (font !== this.#font) this.context.font = font;
    this.#font = font;
    this.#dip(fill, 1);
    if (align !== this.#align) this.context.textAlign = align;
    this.#align = align;
    const scale = Math.max(1, Math.round(size * 2)) / 2 / TYPE;
    this.#enlarge(scale);
    this.context.fillText(text, x / scale, y / scale);
  }

  draw(shape: Rect | Path | Arc): void {
    const { context } = this;
    this.#enlarge(1);
    this.#dip(shape.fill, shape.opacity ?? 1);
    if (shape.shape === "rect" && shape.fill && !shape.radius && !shape.stroke) {
      context.fillRect(shape.x, shape.y, shape.width, shape.height);
      return;
    }
    trace(context, shape);
    if (shape.fill) context.fill();
    if (!shape.stroke) return;
    this.#sharpen(shape.stroke, shape.weight ?? 1);
    if (shape.dashed) context.setLineDash([4, 3]);
    context.stroke();
    if (shape.dashed) context.setLineDash([]);
  }

  #enlarge(scale: number): void {
    if (scale === this.#scale) return;
    this.context.setTransform(this.density * scale, 0, 0, this.density * scale, 0, 0);
    this.#scale = scale;
  }

  #sharpen(stroke: Paint, weight: number): void {
    if (stroke !== this.#stroke) this.context.strokeStyle = this.palette[stroke];
    this.#stroke = stroke;
    if (weight !== this.#weight) this.context.lineWidth = weight;
    this.#weight = weight;
  }

  #dip(fill: Paint | undefined, opacity: number): void {
    if (fill && fill !== this.#fill) {
      this.context.fillStyle = this.palette[fill];
      this.#fill = fill;
    }
    if (opacity !== this.#opacity) {
      this.context.globalAlpha = opacity;
      this.#opacity = opacity;
    }
  }
}

/** Sizes the canvas to the scene, at `density` device pixels for each of the scene's, and draws it. */
export function paint(
  canvas: HTMLCanvasElement,
  scene: Pick<Scene, "width" | "height" | "shapes">,
  palette: Palette,
  density: number,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const width = Math.round(scene.width * density);
  const height = Math.round(scene.height * density);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  Object.assign(context, { globalAlpha: 1, fillStyle: palette.paper, textBaseline: "middle", lineJoin: "round" });
  context.fillRect(0, 0, width, height);
  context.scale(density, density);
  const pen = new Pen(context, palette, density);
  for (const shape of scene.shapes) {
    if (shape.shape === "text") pen.write(shape);
    else pen.draw(shape);
  }
}
