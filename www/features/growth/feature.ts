import { origin } from "../../model/origin.ts";
import { lazy } from "../../ui/lazy.tsx";
import type { Feature } from "../../ui/slots.tsx";

export const growth: Feature = {
  centreTabs: [
    {
      id: "growth",
      title: "Growth",
      Panel: lazy(async () => (await import("./GrowthPanel.tsx")).GrowthPanel),
      isShown: () => origin.value !== undefined,
    },
  ],
};
