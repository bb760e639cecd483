import { paint } from "../../scene/canvas.ts";
import type { Palette } from "../../scene/palette.ts";
import type { Figure } from "../../scene/shapes.ts";
import { MARGIN } from "./figure.ts";

/** In pixels: enough for a 4K screen, and within the canvas size that every browser allows. */
const LONGER_SIDE = 3840;

export function toPng(figure: Figure, palette: Palette): Promise<Blob | null> {
  const picture = document.createElement("canvas");
  const sheet = document.createElement("canvas");
  const blank = { width: figure.width + 2 * MARGIN, height: figure.height + 2 * MARGIN, shapes: [] };
  const density = LONGER_SIDE / Math.max(blank.width, blank.height);
  paint(picture, figure, palette, density);
  paint(sheet, blank, palette, density);
  const context = sheet.getContext("2d");
  const corner = Math.round(MARGIN * density);
  context?.resetTransform();
  context?.drawImage(picture, corner, corner);
  return new Promise((resolve) => sheet.toBlob(resolve));
}
