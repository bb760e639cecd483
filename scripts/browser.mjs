// Finds or installs the browsers that the tests drive.
import { existsSync } from "node:fs";
import { fail, installSystemPackages, onPath } from "./shell.mjs";

/** They keep Chromium off the network and away from the GPU. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const CHROME_OFF_PATH = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
];

const FIREFOX_OFF_PATH = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  `${process.env.ProgramFiles}\\Mozilla Firefox\\firefox.exe`,
];

/**
 * @param {string} setting the environment variable that may name the program
 * @param {string} debianPackage
 * @param {() => string | undefined} find
 * @returns {string}
 */
function program(setting, debianPackage, find) {
  const named = process.env[setting];
  if (named) return existsSync(named) ? named : fail(`${setting} names ${named}, which does not exist.`);
  const advice = `Install ${debianPackage}, or set ${setting} to its path.`;
  if (!find()) installSystemPackages([debianPackage], advice);
  return find() ?? fail(advice);
}

/**
 * How to launch Chromium, in Playwright's terms.
 * @returns {{ executablePath: string, args: string[] }}
 */
export function launchOptions() {
  const find = () => onPath("chromium", "google-chrome", "chromium-browser") ?? CHROME_OFF_PATH.find(existsSync);
  return { executablePath: program("CHROMIUM", "chromium", find), args: FLAGS };
}

/** @returns {string} the path of the WebDriver server */
export function chromedriver() {
  return program("CHROMEDRIVER", "chromium-driver", () => onPath("chromedriver"));
}

/** @returns {string} the path of Firefox */
export function firefox() {
  return program("FIREFOX", "firefox-esr", () => onPath("firefox-esr", "firefox") ?? FIREFOX_OFF_PATH.find(existsSync));
}
