// The crate as a Rust user gets it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";

const cargo = (...args) => execFileSync("cargo", [...args, "--locked", "--quiet"], { cwd: root, encoding: "utf8" });

test("it builds from its package, which holds nothing of the page", () => {
  cargo("package", "--allow-dirty");
  const files = cargo("package", "--allow-dirty", "--list").trim().split(/\r?\n/);
  assert(files.includes("LICENSE"));
  assert.deepEqual(
    files.filter((file) => !/\.rs$|^(Cargo\.|\.cargo_vcs_info|LICENSE$|README\.md$|docs\/api\.md$)/.test(file)),
    [],
  );
});

test("its package holds every file that its code includes", () => {
  const files = cargo("package", "--allow-dirty", "--list").trim().split(/\r?\n/);
  const includedBy = (file) =>
    [...readFileSync(join(root, file), "utf8").matchAll(/include_(?:str|bytes)!\("([^"]+)"\)/g)].map(([, path]) =>
      posix.join(file, "..", path),
    );
  const included = files.filter((file) => file.endsWith(".rs")).flatMap(includedBy);
  assert(included.length > 0);
  for (const file of included) assert(files.includes(file), `${file} is left out`);
});

test("it needs the bindings' crates only with the wasm feature", () => {
  const dependencies = (...flags) => cargo("tree", "--edges", "normal", "--target", "all", ...flags);
  assert.doesNotMatch(dependencies(), /wasm-bindgen|js-sys|serde/);
  assert.match(dependencies("--features", "wasm"), /wasm-bindgen/);
});
