// Finds or installs the browsers that the tests drive.
import { existsSync } from "node:fs";
import { fail, installOnDebian, onPath, system } from "./shell.mjs";

/** They keep Chromium off the network and away from the GPU. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * @typedef {object} Browser
 * @property {string} name
 * @property {string} setting the environment variable that may name the program
 * @property {() => string | undefined} find
 * @property {string[]} debianPackages
 * @property {Record<string, string>} advice how to get it on other systems
 */

/** @type {Browser} */
export const CHROMIUM = {
  name: "Chromium or Chrome",
  setting: "CHROMIUM",
  find: () =>
    onPath("google-chrome", "chromium", "chromium-browser") ??
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
    ].find(existsSync),
  debianPackages: ["chromium"],
  advice: {
    ubuntu: "sudo snap install chromium",
    darwin: "brew install --cask google-chrome",
    win32: "winget install Google.Chrome",
  },
};

/** @type {Browser} */
export const FIREFOX = {
  name: "Firefox",
  setting: "FIREFOX",
  find: () =>
    onPath("firefox-esr", "firefox") ??
    [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      `${process.env.ProgramFiles}\\Mozilla Firefox\\firefox.exe`,
    ].find(existsSync),
  debianPackages: ["firefox-esr"],
  advice: {
    ubuntu: "sudo snap install firefox",
    darwin: "brew install --cask firefox",
    win32: "winget install Mozilla.Firefox",
  },
};

/** @type {Browser} Safari's engine. It has no headless mode, so it draws on a virtual display. */
export const WEBKIT = {
  name: "WebKitGTK's driver and Xvfb, which only Linux has",
  setting: "WEBKIT_DRIVER",
  find: () => onPath("Xvfb") && onPath("WebKitWebDriver"),
  debianPackages: ["webkit2gtk-driver", "xvfb"],
  advice: { ubuntu: "sudo apt-get install webkit2gtk-driver xvfb" },
};

/**
 * The path of a browser's program. Root on Debian gets it installed.
 * @param {Browser} browser
 * @returns {string | undefined}
 */
export function findBrowser({ setting, find, debianPackages }) {
  const named = process.env[setting];
  if (named) return existsSync(named) ? named : fail(`${setting} names ${named}, which does not exist.`);
  if (!find()) installOnDebian(debianPackages);
  return find();
}

/**
 * @param {Browser} browser
 * @param {string} [on] the system, as `system` names it
 * @returns {string}
 */
export function howToInstall({ name, setting, debianPackages, advice }, on = system()) {
  const command = on === "debian" ? `sudo apt-get install ${debianPackages.join(" ")}` : advice[on];
  return `Install ${name}${command ? ` (${command})` : ""}, or set ${setting} to its path.`;
}

/**
 * Like `findBrowser`, but it ends the script if there is none.
 * @param {Browser} browser
 * @returns {string}
 */
export function requireBrowser(browser) {
  return findBrowser(browser) ?? fail(howToInstall(browser));
}

/**
 * How to launch Chromium, in Playwright's terms.
 * @returns {{ executablePath: string, args: string[] }}
 */
export function launchOptions() {
  return { executablePath: requireBrowser(CHROMIUM), args: FLAGS };
}
