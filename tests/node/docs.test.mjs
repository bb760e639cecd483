// The JavaScript examples of the manual run, and a line `expression; // value` gives that value.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const PRELUDE = `
  import assert from "node:assert/strict";
  import { Slp } from "${import.meta.resolve("slp-playground")}";
`;
const root = new URL("../../", import.meta.url);
const pages = ["README.md", ...readdirSync(new URL("docs", root)).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => [page, readFileSync(new URL(page, root), "utf8")]);

for (const [page, text] of pages) {
  for (const [number, [, example]] of [...text.matchAll(/^```js\n(.*?)^```/gms)].entries()) {
    test(`${page}, example ${number + 1}`, async () => {
      const code = example
        .replace(/^import .*"slp-playground";$/m, "")
        .replace(/^(.+); \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
      await import(`data:text/javascript,${encodeURIComponent(PRELUDE + code)}`);
    });
  }
}

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(text) {
  const headings = [...text.replace(/^```.*?^```/gms, "").matchAll(/^#+ (.+)$/gm)];
  const anchorOf = (heading) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "");
  return headings.map(([, heading]) => `#${anchorOf(heading).replaceAll(" ", "-")}`);
}

test("links between the pages lead to files and to headings", () => {
  const links = pages.flatMap(([page, text]) =>
    [...text.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, target]) => new URL(target, new URL(page, root))),
  );
  const leadsSomewhere = (link) =>
    existsSync(link) && (link.hash === "" || anchorsOf(readFileSync(link, "utf8")).includes(link.hash));
  assert(links.some((link) => link.hash));
  assert.deepEqual(links.filter((link) => !leadsSomewhere(link)).map(String), []);
});
