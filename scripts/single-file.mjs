// Builds the page a second time as one HTML file, which a browser can run from a disk.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vite";
import { NOTICES } from "./notices.mjs";

/** Without lazily loaded parts, which a page on a disk may not fetch. */
const inOnePiece = { output: { codeSplitting: false } };

/**
 * The page hands each worker the compiled module, so the glue needs no address or copy of its own.
 * @returns {import("vite").Plugin}
 */
function withoutDefaultModule() {
  return {
    name: "without-default-module",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith("/pkg/slp_playground.js") ? code.replace(/new URL\(.*import\.meta\.url\)/, "undefined") : undefined,
  };
}

/** @returns {import("vite").Plugin} */
function inlineWorkers() {
  return {
    name: "inline-workers",
    enforce: "pre",
    resolveId(id, importer) {
      return id.endsWith("?worker") ? this.resolve(`${id}&inline`, importer) : undefined;
    },
  };
}

/**
 * The HTML with its script and its style sheet inside it.
 * @param {import("vite").Rolldown.RolldownOutput["output"]} files
 * @returns {string}
 */
function assemble(files) {
  const texts = new Map(files.map((file) => [file.fileName, String(file.type === "chunk" ? file.code : file.source)]));
  /** @param {string} name */
  const take = (name) => {
    const text = texts.get(name);
    if (!texts.delete(name)) throw new Error(`The build made no ${name}.`);
    return text ?? "";
  };
  const tags = /<script [^>]*src="\.\/(.+?)"><\/script>|<link rel="stylesheet" [^>]*href="\.\/(.+?)">/g;
  const html = take("index.html").replace(tags, (_, script, sheet) =>
    script
      ? `<script type="module">${take(script).replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`
      : `<style>${take(sheet)}</style>`,
  );
  if (texts.size > 0) throw new Error(`The single file would lack ${[...texts.keys()].join(", ")}.`);
  return html;
}

/** @param {string} text */
function asComment(text) {
  return `<!--\n${text.replace(/--(!?>)/g, "-- $1")}-->\n`;
}

/**
 * Writes slp-playground.html beside the site.
 * @returns {import("vite").Plugin}
 */
export function singleFile() {
  return {
    name: "single-file",
    apply: "build",
    async writeBundle() {
      const { root, build: site } = this.environment.config;
      const built = await build({
        configFile: false,
        root,
        base: "./",
        mode: "single-file",
        logLevel: "error",
        plugins: [inlineWorkers(), withoutDefaultModule()],
        // A page on a disk may start a classic worker from a blob, but not a module.
        worker: { format: "iife", plugins: () => [withoutDefaultModule()], rolldownOptions: inOnePiece },
        build: {
          write: false,
          target: site.target,
          assetsInlineLimit: () => true,
          cssCodeSplit: false,
          modulePreload: false,
          rolldownOptions: inOnePiece,
        },
      });
      const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (built);
      const notices = readFileSync(resolve(root, site.outDir, NOTICES), "utf8");
      writeFileSync(resolve(root, site.outDir, "slp-playground.html"), assemble(output) + asComment(notices));
    },
  };
}
