// Finds or installs what compiles the crate to WebAssembly. The choice of route is made here alone:
// 1. the wasm32 target of the Rust on PATH, added with rustup if need be;
// 2. on Debian, where that cannot be downloaded, Debian's rustc-web building the standard library.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fail, installOnDebian, onPath, output, root, run } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";
const TARGET_SETTING = "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src"];

/** Apart from native builds, which may use another compiler and need not wait for these. */
const targetDir = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");

/** @typedef {{ cargo: string, args: string[], env: NodeJS.ProcessEnv }} Route */

/** Ends the script unless a Rust that is recent enough is on PATH. */
function requireRust() {
  const least = readFileSync(join(root, "Cargo.toml"), "utf8").match(/^rust-version = "(.+)"/m)?.[1] ?? "";
  const found = output("cargo", ["--version"])?.split(" ")[1];
  if (!found || found.localeCompare(least, "en", { numeric: true }) < 0) {
    fail(`Install Rust ${least} or later from https://rustup.rs${found ? ` (found ${found})` : ""}.`);
  }
}

function requireLinker() {
  if (process.platform === "win32" || onPath("cc") || installOnDebian(["build-essential"])) return;
  const how = process.platform === "darwin" ? "xcode-select --install" : "the package gcc or build-essential";
  fail(`Install a C compiler, which Rust needs as its linker: ${how}`);
}

/** @returns {Route | undefined} */
function standardRoute() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries && existsSync(libraries) ? { cargo: "cargo", args: [], env: {} } : undefined;
}

/** @returns {Route | undefined} */
function debianRoute() {
  const files = output("dpkg", ["--listfiles", "rustc-web", "cargo-web"])?.split("\n");
  const rustc = files?.find((file) => file.endsWith("/bin/rustc"));
  const cargo = files?.find((file) => file.endsWith("/bin/cargo"));
  if (!rustc || !cargo || !output("dpkg", ["--status", "rust-web-src"])?.includes("ok installed")) return undefined;
  // Debian's Rust comes without a linker for WebAssembly; rustup's has one.
  const linker = join(dirname(output("rustc", ["--print", "target-libdir"]) ?? ""), "bin", "rust-lld");
  if (!existsSync(linker)) fail("Install Rust from https://rustup.rs: its rust-lld links WebAssembly.");
  return {
    cargo,
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", [`${TARGET_SETTING}_LINKER`]: linker },
  };
}

/** @returns {Route} */
function chooseRoute() {
  requireRust();
  requireLinker();
  const ready = standardRoute() ?? debianRoute();
  if (ready) return ready;
  console.log(`Adding the ${TARGET} target`);
  if (output("rustup", ["target", "add", TARGET]) === undefined) installOnDebian(DEBIAN_RUST);
  return standardRoute() ?? debianRoute() ?? fail(`Install Rust's WebAssembly target: rustup target add ${TARGET}`);
}

/** Installs whatever a build needs, so that a missing prerequisite shows before any long step. */
export function setUpToolchain() {
  chooseRoute();
}

/**
 * Runs cargo on the library with its bindings, for WebAssembly.
 * @param {string[]} command
 * @param {string} profile
 * @param {NodeJS.ProcessEnv} [env]
 */
function cargoForWasm(command, profile, env) {
  const route = chooseRoute();
  const what = ["--lib", "--locked", "--features", "wasm"];
  const how = ["--target", TARGET, "--target-dir", targetDir, "--profile", profile, ...route.args];
  run(route.cargo, [...command, ...what, ...how], {
    [`${TARGET_SETTING}_RUSTFLAGS`]: "-Ctarget-feature=+simd128",
    ...route.env,
    ...env,
  });
}

/**
 * @param {string} profile
 * @returns {string} the path of the module
 */
export function compileToWasm(profile) {
  cargoForWasm(["rustc", "--crate-type", "cdylib"], profile);
  return join(targetDir, TARGET, profile, "slp_playground.wasm");
}

/** @param {string} runner the program that runs the tests of wasm-bindgen-test */
export function testInWasm(runner) {
  cargoForWasm(["test"], "bindings", { [`${TARGET_SETTING}_RUNNER`]: runner });
}
