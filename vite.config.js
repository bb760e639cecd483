import { defineConfig } from "vite";
import { singleFile } from "./scripts/single-file.mjs";

export default defineConfig({
  root: "www",
  // Relative addresses let the site work under any sub-path.
  base: "./",
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022", modulePreload: { polyfill: false } },
  plugins: [singleFile()],
  worker: { format: "es" },
  server: { fs: { allow: [".."] } },
});
