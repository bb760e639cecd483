// Finds or installs what compiles the crate to WebAssembly. The choice of route is made here alone:
// 1. the wasm32 target of the Rust on PATH, added with rustup if need be;
// 2. on Debian, where that cannot be downloaded, Debian's rustc-web building the standard library.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { exe, fail, installSystemPackages, onPath, output, root, run } from "./shell.mjs";

const TARGET = "wasm32-unknown-unknown";
const TARGET_SETTING = "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src"];

/** Apart from native builds, which may use another compiler and need not wait for these. */
export const targetDir = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
const cacheDir =
  process.env.SLP_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "slp-playground");

/** @typedef {{ cargo: string, args: string[], env: NodeJS.ProcessEnv }} Route */

/** Ends the script unless a Rust that is recent enough is on PATH. */
function requireRust() {
  const least = readFileSync(join(root, "Cargo.toml"), "utf8").match(/^rust-version = "(.+)"/m)?.[1] ?? "";
  const found = output("cargo", ["--version"])?.split(" ")[1];
  if (!found || found.localeCompare(least, "en", { numeric: true }) < 0) {
    fail(`Install Rust ${least} or later from https://rustup.rs${found ? ` (found ${found})` : ""}.`);
  }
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
  if (process.platform !== "win32" && !onPath("cc")) {
    installSystemPackages(["build-essential"], "Install a C compiler, which Rust needs as its linker.");
  }
  const ready = standardRoute() ?? debianRoute();
  if (ready) return ready;
  const advice = `Install Rust's WebAssembly target: rustup target add ${TARGET}`;
  console.log(`Adding the ${TARGET} target`);
  if (output("rustup", ["target", "add", TARGET]) === undefined) installSystemPackages(DEBIAN_RUST, `${advice}.`);
  return standardRoute() ?? debianRoute() ?? fail(advice);
}

/**
 * The path of a program of wasm-bindgen-cli, whose version must be that of the crate in Cargo.lock.
 * @param {"wasm-bindgen" | "wasm-bindgen-test-runner"} name
 * @returns {string}
 */
export function bindgenTool(name) {
  const version = readFileSync(join(root, "Cargo.lock"), "utf8").match(/"wasm-bindgen"\s+version = "(.+)"/)?.[1];
  const home = join(cacheDir, `wasm-bindgen-${version}`);
  const cached = join(home, "bin", name + exe);
  if (existsSync(cached)) return cached;
  const own = onPath(name);
  if (own && output(own, ["--version"])?.split(" ")[1] === version) return own;
  console.log(`Installing wasm-bindgen ${version} into ${home}; this takes a few minutes, once`);
  run("cargo", ["install", "wasm-bindgen-cli", "--version", `=${version}`, "--debug", "--root", home]);
  return cached;
}

/** Installs whatever a build needs, so that a missing prerequisite shows before any long step. */
export function setUpToolchain() {
  chooseRoute();
  bindgenTool("wasm-bindgen");
}

/**
 * Runs a cargo command on the library with its bindings, for WebAssembly.
 * @param {"rustc" | "test"} command
 * @param {string} profile
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {string} the folder of what it built
 */
export function cargoWasm(command, profile, args, env = {}) {
  const route = chooseRoute();
  const common = ["--lib", "--locked", "--features", "wasm", "--target", TARGET, "--target-dir", targetDir];
  run(route.cargo, [command, ...common, "--profile", profile, ...route.args, ...args], {
    [`${TARGET_SETTING}_RUSTFLAGS`]: "-Ctarget-feature=+simd128",
    [`${TARGET_SETTING}_RUNNER`]: command === "test" ? bindgenTool("wasm-bindgen-test-runner") : undefined,
    ...route.env,
    ...env,
  });
  return join(targetDir, TARGET, profile);
}
