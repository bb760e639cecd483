// Running other programs, and ending a script with a message instead of a stack trace.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout, where every program runs. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** What the name of a program's file ends with. */
export const exe = process.platform === "win32" ? ".exe" : "";

/**
 * Prints one line and ends the script.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program on this terminal, and ends the script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] added to this process's environment
 */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", env: { ...process.env, ...env } });
  if (status !== 0) fail(`Failed: ${[program, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 26 });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name + exe))).find(existsSync);
}

/**
 * Runs a command of an installed npm package.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 */
export function runTool(script, args) {
  run(process.execPath, [join(root, "node_modules", script), ...args]);
}

/**
 * Which system this is, for advice on what to install.
 * @returns {string} "darwin", "win32", or the name that a Linux gives itself, such as "debian" or "ubuntu"
 */
export function system() {
  if (!existsSync("/etc/os-release")) return process.platform;
  return readFileSync("/etc/os-release", "utf8").match(/^ID="?([\w.-]+)/m)?.[1] ?? process.platform;
}

/**
 * Installs packages if this is Debian and the user is root.
 * @param {string[]} packages
 * @returns {boolean} whether it did
 */
export function installOnDebian(packages) {
  if (system() !== "debian" || process.getuid?.() !== 0) return false;
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
  return true;
}
