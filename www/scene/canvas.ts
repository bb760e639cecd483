// The renderer for the screen.
import { FONTS, type Palette } from "./palette.ts";
import type { Arc, Path, Rect, Scene } from "./shapes.ts";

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

/** Sizes the canvas to the scene, at `density` device pixels for each of the scene's, and draws it. */
export function paint(
  canvas: HTMLCanvasElement,
  scene: Pick<Scene, "width" | "height" | "shapes">,
  palette: Palette,
  density: number,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const [width, height] = [Math.round(scene.width * density), Math.round(scene.height * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  Object.assign(context, { globalAlpha: 1, fillStyle: palette.paper, textBaseline: "middle", lineJoin: "round" });
  context.fillRect(0, 0, width, height);
  context.scale(density, density);
  let font = "";
  for (const shape of scene.shapes) {
    if (shape.fill) context.fillStyle = palette[shape.fill];
    if (shape.shape === "text") {
      const wanted = `${shape.bold ? 600 : 400} ${Math.round(shape.size * 2) / 2}px ${shape.mono ? FONTS.mono : FONTS.sans}`;
      if (wanted !== font) context.font = font = wanted;
      context.globalAlpha = 1;
      context.textAlign = shape.align ?? "left";
      context.fillText(shape.text, shape.x, shape.y);
      continue;
    }
    context.globalAlpha = shape.opacity ?? 1;
    trace(context, shape);
    if (shape.fill) context.fill();
    if (shape.stroke) {
      context.strokeStyle = palette[shape.stroke];
      context.lineWidth = shape.weight ?? 1;
      if (shape.dashed) context.setLineDash([4, 3]);
      context.stroke();
      if (shape.dashed) context.setLineDash([]);
    }
  }
}
