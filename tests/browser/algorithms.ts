// What the tests of the stepper and of the views share.
import { button, expect, scene } from "./page.ts";

export const fibonacci = (last) =>
  ["X1 = b", "X2 = a", ...Array.from({ length: last - 2 }, (_, k) => `X${k + 3} = X${k + 2} X${k + 1}`)].join("\n");

/**
 * What is drawn under the text, as "start-end" from 0 and without the end. The view must show the whole
 * text, of this length, so that a position follows from a shape's place on the canvas alone.
 */
async function figure(page, length) {
  const { shapes, textBox } = await scene(page);
  const at = (x) => Math.abs(Math.round((x / textBox.width) * length));
  const span = (from, to) => `${at(from)}-${at(to)}`;
  const under = shapes.filter(({ y, points }) => (y ?? points[1]) > textBox.y + textBox.height);
  const rects = (keep) =>
    under.filter((it) => it.shape === "rect" && keep(it)).map(({ x, width }) => span(x, x + width));
  // An arrow is a shaft and then a head whose first point is its tip.
  const arrows = under.flatMap(({ shape, weight, points }, index) =>
    shape === "path" && weight === 2 ? `${at(points[0])}>${at(under[index + 1].points[0])}` : [],
  );
  return {
    boundary: shapes
      .filter(({ shape, dashed, weight }) => shape === "path" && dashed && weight === 1.4)
      .map(({ points }) => at(points[0]))
      // A line is in pieces where it passes a label.
      .filter((position, index, all) => position !== all[index - 1]),
    seeds: rects(({ stroke }) => stroke === "accent"),
    copies: rects(({ stroke, radius }) => stroke === "squares" && radius),
    window: rects(({ dashed }) => dashed),
    ticks: rects(({ fill, opacity }) => fill === "squares" && !opacity),
    stretches: rects(({ fill, opacity }) => (fill === "accent" || fill === "squares") && !opacity),
    runs: rects(({ fill, opacity }) => fill === "runs" && !opacity),
    squares: rects(({ stroke, radius }) => stroke === "squares" && !radius),
    arrows,
    lit: shapes
      .filter(({ y, opacity }) => y === textBox.y && opacity === 0.4)
      .map(({ x, width }) => span(x, x + width)),
  };
}

/** Shows the whole text, and waits for these parts of the figure. */
export async function expectDrawn(page, length, parts) {
  const whole = async () => {
    if (await button(page, "All").isEnabled()) await button(page, "All").dispatchEvent("click");
    return figure(page, length);
  };
  await expect.poll(whole).toMatchObject(parts);
}

export async function chooseEngine(page, engine) {
  await button(page, "Settings").click();
  await page.getByLabel("Engine").selectOption(engine);
  await page.keyboard.press("Escape");
}
