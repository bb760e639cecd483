// The crate as a Rust user gets it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";

const cargo = (...args) => execFileSync("cargo", [...args, "--locked", "--quiet"], { cwd: root, encoding: "utf8" });

test("it compiles from its package", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "slp-crate-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  cargo("package", "--allow-dirty", "--no-verify", "--target-dir", folder);
  const archive = readdirSync(join(folder, "package")).find((file) => file.endsWith(".crate"));
  // With -m the files count as new, so Cargo does not take an earlier check for this one.
  execFileSync("tar", ["-xzmf", `package/${archive}`], { cwd: folder });
  // Cargo would verify it by a full build. A check finds the same faults, and has the dependencies from clippy.
  const manifest = join(folder, basename(archive, ".crate"), "Cargo.toml");
  cargo("check", "--manifest-path", manifest, "--target-dir", process.env.CARGO_TARGET_DIR ?? "target");
});

test("its package holds nothing of the page", () => {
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
