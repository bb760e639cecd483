// The reader's own preferences. They stay in this browser and are not part of a link.
import { computed, effect, signal } from "@preact/signals";
import { FONTS, palettes } from "../scene/palette.ts";
import { storage } from "../share/embed.ts";

const KEY = "slp-playground.appearance";
export const THEMES = ["system", "light", "dark"] as const;

function stored(): { theme?: unknown; projector?: unknown } {
  try {
    return JSON.parse(storage().getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

export const theme = signal(THEMES.find((name) => name === stored().theme) ?? "system");
export const projector = signal(stored().projector === true);

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkSystem.matches);
const scheme = computed(() => (theme.value !== "system" ? theme.value : systemIsDark.value ? "dark" : "light"));
export const palette = computed(() => palettes[scheme.value]);

export function applyAppearance(): void {
  darkSystem.addEventListener("change", ({ matches }) => (systemIsDark.value = matches));
  effect(() => {
    const { style, classList } = document.documentElement;
    for (const [name, value] of Object.entries({ ...palette.value, ...FONTS })) style.setProperty(`--${name}`, value);
    style.colorScheme = scheme.value;
    classList.toggle("projector", projector.value);
    const preferences = JSON.stringify({ theme: theme.value, projector: projector.value });
    try {
      storage().setItem(KEY, preferences);
    } catch {
      // Without storage, the choice lasts for this visit.
    }
  });
}
