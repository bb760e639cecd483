// The licences of the code that a build bundles. Vite lists the npm packages, and this the crates.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fail, output, root } from "./shell.mjs";
import { TARGET } from "./toolchain.mjs";

/** The file's name, in pkg/ and in dist/. */
export const NOTICES = "NOTICES.md";

const STANDARD_LIBRARY = `## The Rust standard library (MIT OR Apache-2.0)

Copyright (c) The Rust Project Contributors. It is used under the MIT licence, whose terms are above.`;

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

/** @param {string[]} args */
function cargo(...args) {
  return output("cargo", [...args, "--locked", "--features", "wasm"]) ?? fail(`Failed: cargo ${args.join(" ")}`);
}

/** @returns {Crate[]} those compiled into the module, which leaves out macros and build scripts */
function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const [, ...dependencies] = tree.split(/\r?\n/);
  const linked = new Set(dependencies.map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET));
  return packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

/**
 * The crate's licence files. Where it offers MIT or another licence, we take MIT.
 * @param {Crate} crate
 * @returns {string[]}
 */
function licenceTexts({ license, manifest_path: manifest }) {
  const folder = dirname(manifest);
  const isLicence = (/** @type {string} */ name) =>
    /^(licen[cs]e|copying|copyright|notice)/i.test(name) && statSync(join(folder, name)).isFile();
  const all = readdirSync(folder).filter(isLicence);
  const mit = all.filter((name) => /mit/i.test(name));
  const chosen = mit.length > 0 && !license.includes(" AND ") ? mit : all;
  return chosen.map((name) => readFileSync(join(folder, name), "utf8").trim());
}

/** @param {Crate} crate */
function section(crate) {
  const texts = licenceTexts(crate);
  if (texts.length === 0)
    texts.push(`By ${crate.authors.join(", ")}. The crate names its licence and holds no copy of it.`);
  return [`## ${crate.name} - ${crate.version} (${crate.license})`, ...texts].join("\n\n");
}

/** @returns {string} the notices of the WebAssembly module, in Markdown */
export function moduleNotices() {
  const own = `## SLP Playground (MIT)\n\n${readFileSync(join(root, "LICENSE"), "utf8").trim()}`;
  return `${["# Licences", own, STANDARD_LIBRARY, ...linkedCrates().map(section)].join("\n\n")}\n`;
}

/**
 * Has Vite list the npm packages in the site, and puts the module's notices before them.
 * @returns {import("vite").Plugin}
 */
export function siteNotices() {
  return {
    name: "notices",
    apply: "build",
    config: () => ({ build: { license: { fileName: NOTICES } } }),
    writeBundle() {
      const { root: www, build } = this.environment.config;
      const file = resolve(www, build.outDir, NOTICES);
      const ofPackages = readFileSync(file, "utf8");
      const ofModule = readFileSync(join(root, "pkg", NOTICES), "utf8");
      writeFileSync(file, `${ofModule}\n${ofPackages.slice(ofPackages.indexOf("## "))}`);
    },
  };
}
