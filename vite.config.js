import { defineConfig } from "vite";
import { siteNotices } from "./scripts/notices.mjs";
import { singleFile } from "./scripts/single-file.mjs";

export default defineConfig({
  root: "www",
  // Relative addresses let the site work under any sub-path.
  base: "./",
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022", modulePreload: { polyfill: false } },
  plugins: [siteNotices(), singleFile()],
  worker: { format: "es" },
  server: { fs: { allow: [".."] } },
});
