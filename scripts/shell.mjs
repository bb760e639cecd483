// Running other programs, and ending a script with a message instead of a stack trace.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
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
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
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
 * Installs Debian packages as root. Anyone else is given the advice, and the command if it applies.
 * @param {string[]} packages
 * @param {string} advice
 */
export function installSystemPackages(packages, advice) {
  if (!onPath("apt-get")) fail(advice);
  if (process.getuid?.() !== 0) fail(`${advice} On Debian: sudo apt-get install ${packages.join(" ")}`);
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}
