// What the build scripts tell someone who lacks a tool, and what they must keep in step.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CHROMIUM, FIREFOX, howToInstall } from "../../scripts/browser.mjs";
import { root } from "../../scripts/shell.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

test("the advice on a missing browser fits the system", () => {
  assert.match(howToInstall(FIREFOX, "debian"), /apt-get install firefox-esr/);
  assert.match(howToInstall(CHROMIUM, "darwin"), /brew install/);
  for (const system of ["darwin", "ubuntu", "win32", "fedora"]) {
    assert.doesNotMatch(howToInstall(FIREFOX, system), /apt-get|-esr|undefined/);
  }
});

test("the binding generator has the version of the bindings", () => {
  const locked = (file, name) => read(file).match(new RegExp(`"${name}"\\s+version = "(.+)"`))[1];
  assert.equal(locked("scripts/bindgen/Cargo.lock", "wasm-bindgen-cli-support"), locked("Cargo.lock", "wasm-bindgen"));
});

test("the site and the single file carry the notices of what they bundle", () => {
  for (const file of ["dist/NOTICES.md", "dist/slp-playground.html"]) {
    const text = read(file);
    for (const name of ["preact", "@codemirror/view", "ethnum", "wasm-bindgen"]) {
      assert.match(
        text,
        new RegExp(`^## ${name} - .*\\n\\n[^#]*Permission is hereby granted`, "m"),
        `${name} in ${file}`,
      );
    }
  }
});
