//! A grammar as numbers, `.slpb`: the project's own format, for grammars too large to read as text.
//!
//! ```text
//! signature   89 53 4C 50 42 0D 0A 1A
//! header      version, rules, records, bytes of names
//! each rule   left, right          or          FFFFFFFF, the symbol's code point
//! names       UTF-8, with a line feed after each
//! checksum    CRC-32 of all that came before
//! ```
//!
//! Every number has 32 bits, the lowest byte first. Rules count from 0, and the last is the start.
//! Where the records lie is not stored, since their separators show it.

use super::notes::damaged;
use crate::error::Result;
use crate::grammar::{Builder, Grammar, Rule, RuleId};
use crate::limits;
use crate::syntax::{Annotations, Records};

/// Like PNG's, it is no text in any encoding, and shows if line ends have been converted.
pub(super) const SIGNATURE: &[u8; 8] = b"\x89SLPB\r\n\x1a";
const VERSION: u32 = 1;
/// Stands in place of the left child in a rule for a symbol.
const TERMINAL: u32 = u32::MAX;
const HEADER_BYTES: usize = SIGNATURE.len() + 4 * 4;
const RULE_BYTES: usize = 2 * 4;
const CHECKSUM_BYTES: usize = 4;
/// In grammar text a name is a comment, and what followed one of these would be a rule.
const LINE_ENDS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];

pub(crate) fn write(grammar: &Grammar, annotations: &Annotations) -> Vec<u8> {
    let mut rules = Vec::with_capacity(RULE_BYTES * grammar.size());
    for (_, rule) in grammar.rules() {
        let (first, second) = match rule {
            Rule::Terminal(symbol) => (TERMINAL, symbol.into()),
            Rule::Pair(left, right) => (left.0, right.0),
        };
        rules.extend(first.to_le_bytes());
        rules.extend(second.to_le_bytes());
    }
    let records = annotations.record_names();
    let names: String = records.iter().flat_map(|name| [name, "\n"]).collect();
    seal(&rules, records.len() as u32, names.as_bytes())
}

/// Puts a header before the rules and the names, and a checksum after them.
pub(crate) fn seal(rules: &[u8], records: u32, names: &[u8]) -> Vec<u8> {
    let mut file = Vec::with_capacity(HEADER_BYTES + rules.len() + names.len() + CHECKSUM_BYTES);
    file.extend(SIGNATURE);
    for number in [VERSION, (rules.len() / RULE_BYTES) as u32, records, names.len() as u32] {
        file.extend(number.to_le_bytes());
    }
    file.extend(rules);
    file.extend(names);
    file.extend(crc32fast::hash(&file).to_le_bytes());
    file
}

pub(crate) fn read(file: &[u8]) -> Result<(Grammar, Annotations)> {
    let header = Header::of(file)?;
    header.check_whole(file)?;
    let body = &file[HEADER_BYTES..file.len() - CHECKSUM_BYTES];
    let (rules, names) = body.split_at(RULE_BYTES * header.rules as usize);
    let grammar = read_rules(rules)?;
    let records = read_records(names, header.records, &grammar)?;
    Ok((grammar, records.into()))
}

struct Header {
    rules: u32,
    records: u32,
    name_bytes: u32,
}

impl Header {
    fn of(file: &[u8]) -> Result<Self> {
        if !SIGNATURE.starts_with(&file[..file.len().min(SIGNATURE.len())]) {
            return Err(damaged(
                "it does not start as a saved grammar does; if it was sent as text, send it again as a binary file",
            ));
        }
        let Some(header) = file.get(SIGNATURE.len()..HEADER_BYTES) else {
            return Err(damaged(format!("it is cut short after {} bytes", file.len())));
        };
        let [version, rules, records, name_bytes] = numbers(header);
        if version != VERSION {
            return Err(damaged(format!(
                "it has version {version} and this release reads version {VERSION}, so it is damaged or needs a newer release"
            )));
        }
        Ok(Self { rules, records, name_bytes })
    }

    /// Checks the size first, so that nothing is allocated on the header's word alone.
    fn check_whole(&self, file: &[u8]) -> Result<()> {
        let has = file.len() as u64;
        let body = RULE_BYTES as u64 * u64::from(self.rules) + u64::from(self.name_bytes);
        let needs = (HEADER_BYTES + CHECKSUM_BYTES) as u64 + body;
        if has < needs {
            return Err(damaged(format!("it is cut short: it has {has} of its {needs} bytes")));
        }
        if has > needs {
            return Err(damaged(format!("it is damaged: it has {has} bytes, not {needs}")));
        }
        let (content, checksum) = file.split_at(file.len() - CHECKSUM_BYTES);
        if [crc32fast::hash(content)] != numbers(checksum) {
            return Err(damaged("it is damaged: its checksum does not fit its content"));
        }
        limits::check(self.rules.into(), limits::RULES, "rules")
    }
}

/// The numbers in exactly `4 * N` bytes.
fn numbers<const N: usize>(bytes: &[u8]) -> [u32; N] {
    let (words, _) = bytes.as_chunks();
    std::array::from_fn(|i| u32::from_le_bytes(words[i]))
}

fn read_rules(bytes: &[u8]) -> Result<Grammar> {
    let mut builder = Builder::default();
    let mut last = None;
    for (number, rule) in (0..).zip(bytes.chunks_exact(RULE_BYTES)) {
        let rule = match numbers(rule) {
            [TERMINAL, code] => char::from_u32(code).map(Rule::Terminal).ok_or_else(|| {
                damaged(format!("rule {number} has the code {code}, which is no Unicode symbol"))
            })?,
            [left, right] if left.max(right) < number => Rule::Pair(RuleId(left), RuleId(right)),
            _ => {
                return Err(damaged(format!(
                    "rule {number} uses one that does not come before it"
                )));
            }
        };
        last = Some(builder.push(rule));
    }
    let start = last.ok_or_else(|| damaged("it has no rules"))?;
    limits::check_length(builder.len_of(start))?;
    Ok(builder.finish(start))
}

fn read_records(names: &[u8], count: u32, grammar: &Grammar) -> Result<Records> {
    let names = str::from_utf8(names).map_err(|_| damaged("a record's name is not UTF-8"))?;
    let names = names.split_terminator('\n');
    if names.clone().any(|name| name.contains(LINE_ENDS)) {
        return Err(damaged("a record's name has a line end in it"));
    }
    if names.clone().count() != count as usize {
        return Err(damaged(format!("its {count} records do not fit their names")));
    }
    if count == 0 {
        return Ok(Records::default());
    }
    // Grammar text keeps no white space around a name, and the two forms must agree.
    let trimmed = names.map(|name| name.trim().into()).collect();
    Records::named(trimmed, grammar).map_err(|separators| {
        damaged(format!("its {count} records do not fit its {separators} separators"))
    })
}
