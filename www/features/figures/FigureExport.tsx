import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { download } from "../../lib/download.ts";
import { palette } from "../../model/appearance.ts";
import { notify } from "../../model/notice.ts";
import type { Picture } from "../../model/picture.ts";
import { paint } from "../../scene/canvas.ts";
import { type Palette, palettes } from "../../scene/palette.ts";
import type { Figure } from "../../scene/shapes.ts";
import { Choice } from "../../ui/fields.tsx";
import { figureName } from "./name.ts";
import { figureOf, shownPicture } from "./picture.ts";
import { toPng } from "./png.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";

const fitsSlide = signal(true);
const isLight = signal(true);

async function savePng(name: string, figure: Figure, colours: Palette): Promise<void> {
  const png = await toPng(figure, colours);
  if (png) download(`${name}.png`, png, png.type);
  else notify("The browser could not make the PNG. Try SVG instead.", true);
}

const FORMATS: Record<string, (name: string, figure: Figure, colours: Palette) => void> = {
  SVG: (name, figure, colours) => download(`${name}.svg`, toSvg(figure, colours), "image/svg+xml"),
  PNG: savePng,
  TikZ: (name, figure, colours) => download(`${name}.tex`, toTikz(figure, colours)),
};

function Formats({ picture }: { picture: Picture }) {
  const colours = isLight.value ? palettes.light : palette.value;
  const forSlide = fitsSlide.value;
  const preview = useRef<HTMLCanvasElement>(null);
  useEffect(() => paint(preview.current as HTMLCanvasElement, figureOf(picture, forSlide), colours, 1));
  return (
    <>
      <canvas ref={preview} role="img" aria-label="Preview of the figure" />
      <div class="row">
        <Choice label="Shape of a slide" on={fitsSlide} />
        {palette.value !== palettes.light && <Choice label="On white" on={isLight} />}
      </div>
      <div class="buttons">
        {Object.entries(FORMATS).map(([format, save]) => (
          <button
            type="button"
            key={format}
            onClick={() => save(figureName(picture), figureOf(picture, forSlide), colours)}
          >
            {format}
          </button>
        ))}
      </div>
    </>
  );
}

export function FigureExport() {
  const picture = shownPicture.value;
  return (
    <fieldset>
      <legend>Figure of this view</legend>
      {picture ? <Formats picture={picture} /> : <p class="hint">This view has nothing drawn to save.</p>}
    </fieldset>
  );
}
