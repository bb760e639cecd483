// The theme and the size of the type, as the reader's options choose them.

import { computed, effect, signal } from "@preact/signals";
import { KINDS, kindOf } from "../kinds/index.ts";
import { FONTS, palettes } from "../scene/palette.ts";
import { isPresenting } from "./panes.ts";
import { options } from "./state.ts";

export const THEMES = ["system", "light", "dark"] as const;

export const theme = computed(() => THEMES.find((name) => name === options.value.theme) ?? "system");

const systemIsDark = signal(false);
const scheme = computed(() => (theme.value !== "system" ? theme.value : systemIsDark.value ? "dark" : "light"));
export const palette = computed(() => palettes[scheme.value]);

/** Gives whatever is about a kind that kind's colour, as `--kind`. */
function colourKinds(): void {
  const rules = KINDS.map((kind) => `[data-tab="${kind}"] { --kind: var(--${kindOf(kind).look.paint}); }`);
  document.head.append(Object.assign(document.createElement("style"), { textContent: rules.join("\n") }));
}

export const isLargeType = computed(() => options.value.projector || isPresenting.value);

export function applyAppearance(): void {
  const darkSystem = matchMedia("(prefers-color-scheme: dark)");
  systemIsDark.value = darkSystem.matches;
  colourKinds();
  darkSystem.addEventListener("change", ({ matches }) => (systemIsDark.value = matches));
  effect(() => {
    const { style, classList } = document.documentElement;
    for (const [name, value] of Object.entries({ ...palette.value, ...FONTS })) style.setProperty(`--${name}`, value);
    style.colorScheme = scheme.value;
    classList.toggle("projector", isLargeType.value);
  });
}
