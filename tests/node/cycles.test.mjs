import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../../scripts/cycles.mjs";

const ARCHITECTURE = `
| Path                    | Job                |
| ----------------------- | ------------------ |
| \`span.rs\`, \`error.rs\` | Used by \`slp/\` too |
| \`syntax/\`               | Grammar text       |
| \`slp/\`                  | The way in         |
`;

/** A crate without faults, in which `a` uses `b` and `b` uses `c`. */
const CRATE = {
  "lib.rs": "pub use error::Error; pub use slp::*;",
  "span.rs": "use crate::Error;",
  "error.rs": "pub struct Error;",
  "syntax/mod.rs": "pub(crate) use a::{A, A as Alias}; pub(crate) use c::C; const LIMIT: u8 = 1;",
  "syntax/a.rs": "use super::b::B; pub struct A;",
  "syntax/b.rs": "use super::c; pub struct B;",
  "syntax/c.rs": "pub struct C;",
  "slp/mod.rs": "use crate::syntax::A; pub struct Slp;",
};
const faultsWith = (files, folders) => faultsOf({ ...CRATE, ...files }, ARCHITECTURE, folders).join("\n");

const ROUND = /^syntax.a.rs → syntax.b.rs → syntax.c.rs → syntax.a.rs is a cycle[^\n]*$/;
const REFUSED = [
  ["a cycle of imports", "use super::a::A;", ROUND],
  ["a cycle in nested braces", "use crate::{\n  span::Span,\n  syntax::{a::{self, A}},\n};", ROUND],
  ["a cycle through a re-export", "use super::Alias;", ROUND],
  ["a cycle through a path in code", 'fn f() { let quote = \'"\'; super::a::g(""); }', ROUND],
  ["a cycle through a glob", "use super::a::*;", ROUND],
  ["a cycle with the folder's own file", "use super::LIMIT;", /mod.rs → syntax.c.rs → syntax.mod.rs is a cycle/],
  ["a folder further down", "use crate::slp::Slp;", /c.rs must not use slp.mod.rs/],
  ["a folder further down, by its public name", "fn f(slp: crate::Slp) {}", /c.rs must not use slp.mod.rs/],
];

for (const [name, text, fault] of REFUSED) {
  test(`the check of the crate refuses ${name}`, () => assert.match(faultsWith({ "syntax/c.rs": text }), fault));
}

test("the check of the crate refuses a folder that the architecture does not list", () => {
  assert.match(faultsWith({ "lanes/mod.rs": "" }), /^lanes. has no row/);
});

test("the check of the crate looks for cycles in the folders that it is given", () => {
  const files = { "slp/x.rs": "use super::y::Y;", "slp/y.rs": "use super::x::X;" };
  assert.equal(faultsWith(files), "");
  assert.match(faultsWith(files, ["slp"]), /^slp.x.rs → slp.y.rs → slp.x.rs is a cycle/);
});

test("the check of the crate admits paths in comments, strings, visibilities and tests", () => {
  const text = `/// See [\`crate::Slp\`].
pub(in crate::syntax) const TEXTS: [&str; 2] = ["super::a::A \\" crate::Slp", r#"" crate::Slp"#];
#[cfg(test)]
mod tests {
    use crate::Slp;
}`;
  assert.equal(faultsWith({ "syntax/c.rs": text, "syntax/tests.rs": "use crate::Slp;" }), "");
});
