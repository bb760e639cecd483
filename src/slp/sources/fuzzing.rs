//! What the targets in `fuzz/` check, beyond the absence of a panic. Built only for them.

use crate::formats::samples::{Kept, gzipped};
use crate::formats::{self, Choice, Encoding, File, FileFormat, Reader, packed};
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::span::{Pos, Span};
use crate::syntax::{self, Annotations, Printed};

/// An error has a place in the text. In a grammar, each written rule is as long as its items.
pub fn grammar(source: &str) {
    syntax::looks_like_grammar(source);
    let (grammar, annotations) = match syntax::parse(source, Engine::default()) {
        Ok(parsed) => parsed,
        Err(error) => {
            for mistake in error.mistakes() {
                let place = mistake.location().expect("a place");
                assert!(place.line + place.column <= source.len() + 2, "{mistake}");
            }
            return;
        }
    };
    let written = annotations.written().expect("the rules as written");
    for (id, rule) in written.ids().filter_map(|id| Some((id, written.rule(id)?))) {
        assert!(written.location(id).line <= source.len());
        let items = written.items(id).iter().map(|item| grammar.len_of(item.rule));
        assert_eq!(items.sum::<Pos>(), grammar.len_of(rule));
        assert!(written.owner(rule).is_none_or(|owner| written.rule(owner) == Some(rule)));
    }
    reads_back(&grammar, &annotations.of_text());
}

/// The low five bits of `choice` number a format from 1, and the others an encoding. Any other value chooses none.
pub fn files(files: &[(&str, &[u8])], choice: u8) {
    let files: Vec<_> = files.iter().map(|&(name, bytes)| File { name, bytes }).collect();
    let opened = formats::open(&files, chosen(choice));
    if let Ok((grammar, annotations)) = opened.and_then(|opened| opened.content.into_grammar()) {
        reads_back(&grammar, &annotations);
    }
}

fn chosen(choice: u8) -> Choice {
    let index = |bits: u8| usize::from(bits.wrapping_sub(1));
    Choice {
        format: FileFormat::all().nth(index(choice & 31)),
        encoding: Encoding::BUILT_IN.get(index(choice >> 5)).copied(),
    }
}

/// A file gives the same symbols whole, in pieces, and packed.
pub fn pieces(bytes: &[u8], choice: u8) {
    let read = |bytes: &[u8], size: usize| {
        let mut text = String::new();
        let mut reader = Reader::new("file", chosen(choice), Kept(&mut text));
        reader.limit_unpacked(1 << 16);
        bytes.chunks(size).try_for_each(|piece| reader.push(piece)).ok()?;
        let format = reader.finish().ok()?.report.format;
        Some((format, text))
    };
    let whole = read(bytes, usize::MAX);
    assert_eq!(read(bytes, 1 + bytes.len() % 7), whole);
    if !bytes.starts_with(b"\x1f\x8b") && chosen(choice).format != Some(FileFormat::Bytes) {
        assert_eq!(read(&gzipped(bytes), 5), whole);
    }
}

/// `data` as a saved grammar, and as the rules and names of one. Its first byte counts the records
/// and its second the bytes of their names.
pub fn saved_grammar(data: &[u8]) {
    files(&[("file.slpb", data)], 0);
    let [records, name_bytes, rest @ ..] = data else { return };
    let Some((names, rules)) = rest.split_at_checked(usize::from(*name_bytes)) else { return };
    let whole_rules = rules.as_chunks::<8>().0.as_flattened();
    files(&[("file.slpb", &packed::seal(whole_rules, u32::from(*records), names))], 0);
}

/// The page keeps whatever is opened as grammar text or as numbers, so those must lose nothing.
fn reads_back(grammar: &Grammar, annotations: &Annotations) {
    let (unpacked, kept) = packed::read(&packed::write(grammar, annotations)).expect("it is whole");
    assert_eq!((&unpacked, kept.records()), (grammar, annotations.records()));
    let source = Printed(grammar, annotations).to_string();
    let (again, kept) = syntax::parse(&source, Engine::default()).expect("printed text parses");
    let head = Span::new(0, grammar.len().min(1000));
    assert_eq!((again.len(), again.size()), (grammar.len(), grammar.size()));
    assert!(again.symbols(head).eq(grammar.symbols(head)));
    assert_eq!(kept.record_breaks(), annotations.record_breaks());
    assert_eq!(kept.record_names(), annotations.record_names());
}
