// Opens the built page in Chromium, for scripts that measure or photograph it.
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serve } from "../bin/server.js";
import { launchOptions } from "./browser.mjs";
import { root } from "./shell.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Runs `use` on a fresh page that shows its first example.
 * @template T
 * @param {(page: Page) => Promise<T>} use
 * @param {import("@playwright/test").BrowserContextOptions} [options]
 * @returns {Promise<T>}
 */
export async function visit(use, options = {}) {
  const { server, url } = await serve(join(root, "dist"), 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, ...options });
    await page.goto(url);
    await page.locator(".total", { hasText: "runs" }).waitFor();
    return await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}
