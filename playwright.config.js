import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

const port = Number(process.env.SLP_TEST_PORT ?? 8318);

// The tests run against dist/, so build first.
export default defineConfig({
  testDir: "tests/browser",
  // A test keeps about one core busy, and more than a few browsers gain nothing.
  workers: Math.min(availableParallelism(), 4),
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    // A new window costs more than many a test. The page keeps nothing but local storage, which is cleared between tests.
    reuseContext: true,
    screenshot: "only-on-failure",
  },
  webServer: { command: `node bin/slp-playground.js --port ${port}`, port },
});
