import { defineConfig } from "vite";

export default defineConfig({
  root: "www",
  // Relative addresses let the site work under any sub-path.
  base: "./",
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022" },
  worker: { format: "es" },
  server: { fs: { allow: [".."] } },
});
