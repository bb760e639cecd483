// npm runs this before it packs the project, which is also how it installs from a git address.
// It runs it after a plain install in a checkout too, and there nothing needs building yet.
import { resolve, sep } from "node:path";
import { root } from "./shell.mjs";

const { npm_command: command, INIT_CWD: startedIn = "" } = process.env;
const inCheckout = (resolve(startedIn) + sep).startsWith(root);

if (command === "pack" || command === "publish" || !inCheckout) await import("./build.mjs");
