// The npm tarball, installed in an empty folder.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";

export function install(folder) {
  // The build is the one under test, so the script that would make it again is left out.
  const pack = `npm pack --ignore-scripts --silent --pack-destination "${folder}"`;
  const tarball = execSync(pack, { cwd: root, encoding: "utf8" }).trim().split("\n").at(-1);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execSync(`npm install --offline --no-audit --no-fund ./${tarball}`, { cwd: folder });
}
