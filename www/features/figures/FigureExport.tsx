import { computed, signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { download } from "../../lib/download.ts";
import { palette } from "../../model/appearance.ts";
import { notify } from "../../model/notice.ts";
import type { Picture } from "../../model/picture.ts";
import { pictures } from "../../model/picture.ts";
import { paint } from "../../scene/canvas.ts";
import { type Palette, palettes } from "../../scene/palette.ts";
import type { Figure } from "../../scene/shapes.ts";
import { Choice } from "../../ui/fields.tsx";
import { onSlide, trimmed } from "./figure.ts";
import { figureName } from "./name.ts";
import { toPng } from "./png.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";

const fitsSlide = signal(true);
const isLight = signal(true);

const picture = computed(() => pictures.all.value.at(-1) as Picture);

const fileName = (extension: string) => `${figureName(picture.peek())}.${extension}`;

function figureFor(forSlide: boolean): Figure {
  const { scene, fitsSlide } = picture.peek();
  if (!fitsSlide) return trimmed(scene(false));
  return forSlide ? onSlide(scene(true)) : scene(false);
}

async function savePng(figure: Figure, colours: Palette): Promise<void> {
  const png = await toPng(figure, colours);
  if (png) download(fileName("png"), png, png.type);
  else notify("The browser could not make the PNG. Try SVG instead.", true);
}

const FORMATS: Record<string, (figure: Figure, colours: Palette) => void> = {
  SVG: (figure, colours) => download(fileName("svg"), toSvg(figure, colours), "image/svg+xml"),
  PNG: savePng,
  TikZ: (figure, colours) => download(fileName("tex"), toTikz(figure, colours)),
};

export function FigureExport() {
  const colours = isLight.value ? palettes.light : palette.value;
  const forSlide = fitsSlide.value;
  const preview = useRef<HTMLCanvasElement>(null);
  useEffect(() => paint(preview.current as HTMLCanvasElement, figureFor(forSlide), colours, 1));
  return (
    <fieldset>
      <legend>Figure of this view</legend>
      <canvas ref={preview} role="img" aria-label="Preview of the figure" />
      <div class="row">
        {picture.value.fitsSlide && <Choice label="Shape of a slide" on={fitsSlide} />}
        {palette.value !== palettes.light && <Choice label="On white" on={isLight} />}
      </div>
      <div class="buttons">
        {Object.entries(FORMATS).map(([format, save]) => (
          <button type="button" key={format} onClick={() => save(figureFor(forSlide), colours)}>
            {format}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
