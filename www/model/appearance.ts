// The reader's own preferences. They stay in this browser and are not part of a link.

import { computed, effect, signal } from "@preact/signals";
import { KINDS, kindOf } from "../kinds/index.ts";
import { storage } from "../lib/storage.ts";
import { FONTS, palettes } from "../scene/palette.ts";
import { isPresenting } from "./panes.ts";

const KEY = "slp-playground.appearance";
export const THEMES = ["system", "light", "dark"] as const;

function stored(): { theme?: unknown; projector?: unknown } {
  try {
    return JSON.parse(storage().getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

export const theme = signal<(typeof THEMES)[number]>("system");
export const projector = signal(false);

const systemIsDark = signal(false);
const scheme = computed(() => (theme.value !== "system" ? theme.value : systemIsDark.value ? "dark" : "light"));
export const palette = computed(() => palettes[scheme.value]);

/** Gives whatever is about a kind that kind's colour, as `--kind`. */
function colourKinds(): void {
  const rules = KINDS.map((kind) => `[data-tab="${kind}"] { --kind: var(--${kindOf(kind).look.paint}); }`);
  document.head.append(Object.assign(document.createElement("style"), { textContent: rules.join("\n") }));
}

export const isLargeType = computed(() => projector.value || isPresenting.value);

export function applyAppearance(): void {
  const darkSystem = matchMedia("(prefers-color-scheme: dark)");
  theme.value = THEMES.find((name) => name === stored().theme) ?? "system";
  projector.value = stored().projector === true;
  systemIsDark.value = darkSystem.matches;
  colourKinds();
  darkSystem.addEventListener("change", ({ matches }) => (systemIsDark.value = matches));
  effect(() => {
    const { style, classList } = document.documentElement;
    for (const [name, value] of Object.entries({ ...palette.value, ...FONTS })) style.setProperty(`--${name}`, value);
    style.colorScheme = scheme.value;
    classList.toggle("projector", isLargeType.value);
    const preferences = JSON.stringify({ theme: theme.value, projector: projector.value });
    try {
      storage().setItem(KEY, preferences);
    } catch {
      // Without storage, the choice lasts for this visit.
    }
  });
}
