import { batch, signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { palette } from "../app/appearance.ts";
import { paint } from "../scene/canvas.ts";
import { type Palette, palettes } from "../scene/palette.ts";
import { currentScene, size } from "../stage/scene.ts";
import { notify } from "../store/notice.ts";
import { options } from "../store/state.ts";
import { download } from "../ui/download.ts";
import { Choice } from "./Choice.tsx";
import { type Figure, trimmed } from "./figure.ts";
import { toPng } from "./png.ts";
import { toSvg } from "./svg.ts";
import { toTikz } from "./tikz.ts";

/** In ems: the lowest figure in which the tree and three lanes stay legible. */
const LOWEST = 30;

const [fitsSlide, isLight] = [signal(true), signal(true)];

/** The current picture. For a slide, the tree is laid out twice as wide as high, to leave room for a title. */
function figureFor(forSlide: boolean): Figure {
  if (options.peek().centreTab !== "tree") return trimmed(currentScene());
  if (!forSlide) return currentScene();
  const onScreen = size.peek();
  return batch(() => {
    size.value = { ...onScreen, height: Math.round(Math.max(onScreen.width / 2, LOWEST * onScreen.em)) };
    const scene = currentScene();
    size.value = onScreen;
    return scene;
  });
}

async function savePng(figure: Figure, colours: Palette): Promise<void> {
  const png = await toPng(figure, colours);
  if (png) download("figure.png", png, png.type);
  else notify("The browser could not make the PNG. Try SVG instead.", true);
}

const FORMATS: Record<string, (figure: Figure, colours: Palette) => void> = {
  SVG: (figure, colours) => download("figure.svg", toSvg(figure, colours), "image/svg+xml"),
  PNG: savePng,
  TikZ: (figure, colours) => download("figure.tex", toTikz(figure, colours)),
};

export function FigureExport() {
  const [colours, forSlide] = [isLight.value ? palettes.light : palette.value, fitsSlide.value];
  const preview = useRef<HTMLCanvasElement>(null);
  useEffect(() => paint(preview.current as HTMLCanvasElement, figureFor(forSlide), colours, 1));
  return (
    <fieldset>
      <legend>Figure of this view</legend>
      <canvas ref={preview} role="img" aria-label="Preview of the figure" />
      <div class="row">
        {options.value.centreTab === "tree" && <Choice label="Shape of a slide" on={fitsSlide} />}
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
