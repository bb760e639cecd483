mod binary;
mod packed;
mod pieces;
mod plain;
mod sequences;

use super::samples::{Kept, gzipped};
use super::*;
use crate::syntax::{self, Annotations};
use crate::{Engine, ErrorKind};
use FileFormat::*;

/// The format and the text of some files.
fn opened(files: &[(&str, &[u8])], choice: Choice) -> Result<(FileFormat, String)> {
    let files: Vec<_> = files.iter().map(|&(name, bytes)| File { name, bytes }).collect();
    let Opened { report, content } = open(&files, choice)?;
    let (grammar, _) = content.into_grammar()?;
    Ok((report.format, grammar.symbols(grammar.span()).collect()))
}

fn one(name: &str, bytes: impl AsRef<[u8]>) -> Result<(FileFormat, String)> {
    opened(&[(name, bytes.as_ref())], Choice::default())
}

fn warnings(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    open(&[File { name, bytes: bytes.as_ref() }], Choice::default()).unwrap().report.warnings
}

fn ids(ids: &[u32]) -> Vec<u8> {
    ids.iter().flat_map(|id| id.to_le_bytes()).collect()
}

fn assert_refused(result: Result<(FileFormat, String)>, cause: &str) {
    let error = result.expect_err(cause);
    assert!(error.cause().contains(cause), "{error}");
}

/// A text as editors on various systems save it.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let mut all =
        vec![text.into(), marked.clone().into_bytes(), text.chars().map(|c| c as u8).collect()];
    for text in [text, &marked] {
        all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    all.push(marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect());
    all
}

#[test]
fn files_as_people_save_them_read_alike() {
    for (clean, format, text) in [
        ("Y1 = ü\nY2 = Y1 x Y1\n", Grammar, "üxü"),
        ("S -> xPP\nP -> yz\n", Grammar, "xyzyz"),
        ("head = \"x\"\nboth = head head\n", Grammar, "xx"),
        (">é one\nacgt AC\nGT\n>two\nn\n", Fasta, "ACGTACGT\u{f0000}N"),
        ("0 -> 1 _ , 1 \\7 \n1 -> # ü \\n \n", Sequitur, "#ü\n ,#ü\n7"),
        ("@é one\nacg\nT\n+\n@I\n+I\n@two\nn\n+two\n!\n", Fastq, "ACGT\u{f0000}N"),
        ("LOCUS   é   3 bp\nORIGIN\n   1 acg\n//\n", Genbank, "ACG"),
        ("ID   é; 3 AA.\nSQ   SEQUENCE 3 AA;\n     MKW\n//\n", Embl, "MKW"),
    ] {
        for title in ["", "\n\n", "My first file\n"] {
            for (end, space) in [
                ("\n", " "),
                ("\r\n", " "),
                ("\r", " "),
                ("\n\n", " "),
                ("\n", "\u{a0}"),
                (" \n", "\t"),
            ] {
                let file = format!("{title}{clean}").replace(' ', space).replace('\n', end);
                for bytes in encodings(&file) {
                    assert_eq!(
                        one("f.txt", &bytes),
                        Ok((format, text.into())),
                        "{file:?} as {bytes:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn other_text_is_taken_as_it_is() {
    for text in [
        "Plain words,\r\nand two lines.\n",
        "x = 3 is the only answer that fits here",
        "Dear Ann,\nthe sum is below.\nx = 3\n",
        "> Shall we meet?\nYes, at the usual place.\n",
        "[server]\nhost = example\nport = 80\n",
        "# Notes\n\nS is the start.\n",
        "abaababaabaab",
        "# only a comment",
        " ",
        "a café with a zero\0",
        "; set up\nmov ax, 1\n",
        "@team\nlunch\n+ dessert\nplease\n",
        "ID cards are here.\nDE is a country.\n",
        "LOCUS of control\nORIGIN of species\n",
        "GAG\nTAT\nCAT\n",
        "1 apple\n2 pears\n",
        "acgtacgtacgtacgtacgtacgtacgt",
        "abaababaabaababaababaabaab\n",
        "BZh is how bzip2 starts.",
    ] {
        assert_eq!(one("f.txt", text), Ok((Text, text.into())));
    }
    assert_eq!(one("main.c", "int main;"), Ok((Text, "int main;".into())));
    assert_eq!(one("f", b"\x93caf\xe9\x94 \x80"), Ok((Text, "“café” €".into())));
    for bytes in
        [&b"\x00\x01\x93\xff"[..], &[0; 64], &Vec::from_iter(0..=255), &ids(&[1, 2, 3, 4, 5, 6])]
    {
        assert_eq!(
            one("f", bytes),
            Ok((Bytes, bytes.iter().map(|&byte| char::from(byte)).collect()))
        );
    }
}

#[test]
fn damaged_text_files_are_refused() {
    for (file, cause) in [
        (&b"Y1 = x\nY2 Y1 Y1\n"[..], "sign after Y2 is missing"),
        (b"Y1 x\nY2 = Y1 Y1\n", "sign after Y1 is missing"),
        (b"S -> P Q\n", "P is not defined"),
        (b"head = 'x\nboth = haed haed\n", "not closed"),
        (b">one\nACGTACGT>two\nACGT\n", "line 2 has '>'"),
        (b"ACGTACGT\n>one\nACGT\n", "above the first header"),
        (b"0 -> 1 2 1 2 \n1 -> a b \n", "rule 2 is missing"),
        (b"0 -> 1 1 \n1 -> 2 2 \n2", "line 3"),
        (b"0 -> 1 1 \n1 -> 1 a \n", "uses itself"),
        (b"caf\xc3\xa9 caf\xc3", "UTF-8 up to byte 9"),
        (b"\xff\xfea\0b", "UTF-16 up to byte 4"),
        (b"\xef\xbb\xbf", "empty"),
        (b"\xee\xe4\xe8\xed \xf1\xeb\xee\xe2\xee \xf2\xe5\xea\xf1\xf2", "another code page"),
        (b"Y1 = x\nY2 = Y1 Y1\0", "no meaning"),
    ] {
        assert_refused(one("f.txt", file), cause);
    }
    assert_refused(one("f.fa", ">one\n>two\n"), "no sequence");
}

#[test]
fn sequitur_prints_bytes_one_by_one() {
    assert_eq!(
        one("f", b"0 -> 1 \r 1 \xa0 \n1 -> \x85 \0 \r \n"),
        Ok((Sequitur, "\u{85}\0\r\r\u{85}\0\r\u{a0}".into()))
    );
}

#[test]
fn binary_layouts_are_told_apart() {
    let pair = |rules: &[u8], start: &[u32]| {
        opened(&[("f.C", &ids(start)), ("f.R", rules)], Choice::default())
    };
    // With eight symbols, both layouts fit the file's length.
    let characters = [ids(&[8]), b"stuvwxyz".to_vec(), ids(&[5, 6, 8, 7])].concat();
    assert_eq!(pair(&characters, &[9, 0, 8]), Ok((RepairCharacters, "xyzsxy".into())));
    assert_eq!(pair(&ids(&[8, 5, 6, 8, 7]), &[9]), Ok((RepairIntegers, "\x05\x06\x07".into())));
    assert_eq!(pair(&ids(&[256, 120, 233]), &[256, 256]), Ok((RepairIntegers, "xéxé".into())));
    assert_eq!(pair(&ids(&[122]), &[120, 121]), Ok((RepairIntegers, "xy".into())));
    assert_eq!(one("f", ids(&[120, 121, 256, 256])), Ok((Solca, "xyxy".into())));

    assert_refused(pair(&characters, &[10]), "uses id 10");
    assert_refused(pair(&characters, &[8]), "never used");
    assert_refused(one("f.R", &characters), "together with f.C");
    assert_refused(one("f", ids(&[120, 121, 256, 256, 257, 300])), "pair 3 uses id 300");
    let doubling: Vec<_> = [97, 97].into_iter().chain((256..400).flat_map(|id| [id, id])).collect();
    assert_refused(one("f", ids(&doubling)), "limit");
    for cut in 1..characters.len() {
        assert_eq!(
            pair(&characters[..cut], &[9, 0, 8]).unwrap_err().kind(),
            ErrorKind::Format,
            "{cut}"
        );
    }
}

#[test]
fn the_user_overrules() {
    let choose = |bytes: &[u8], format, encoding| {
        opened(&[("f", bytes)], Choice { format, encoding }).unwrap().1
    };
    assert_eq!(choose(b"S = x", Some(Text), None), "S = x");
    assert_eq!(choose("é".as_bytes(), None, Some(Encoding::Windows1252)), "Ã©");
    let named = |label| Choice::named::<Native>(None, Some(label)).map(|choice| choice.encoding);
    assert_eq!(choose(b"\xec\xe8\xf0", None, named("cp1251").unwrap()), "мир");
    assert_eq!(choose(b"\x8c\xea", None, named("shift_jis").unwrap()), "語");
    assert!(named("klingon").is_err());
    assert!(Encoding::names().all(|name| named(name).unwrap().unwrap().name() == name));
    assert_eq!(choose(b"acgt\nac", Some(Fasta), None), "ACGTAC");
    assert_eq!(choose(&ids(&[1, 2, 120, 121]), Some(Solca), None), "xy");
}

#[test]
fn saved_files_open_to_the_same_text() {
    for case in crate::testing::cases(60, 300) {
        for format in [Grammar, Text, Fasta, Bytes, RepairCharacters, RepairIntegers] {
            let saved = save(&case.grammar, &Annotations::default(), format).unwrap();
            let names: Vec<_> =
                saved.iter().map(|(extension, _)| format!("f.{extension}")).collect();
            let files: Vec<_> = names
                .iter()
                .zip(&saved)
                .map(|(name, (_, bytes))| (name.as_str(), &bytes[..]))
                .collect();
            let text = String::from_iter(&case.text);
            let expected = (
                if format == Bytes { Text } else { format },
                if format == Fasta { text.to_uppercase() } else { text },
            );
            assert_eq!(opened(&files, Choice::default()), Ok(expected), "seed {}", case.seed);
        }
    }
}

#[test]
fn records_survive_grammar_text() {
    let fasta = ">one # first\nACAC\n>\n>three\nAC\n";
    let read = |name, bytes: &[u8]| {
        open(&[File { name, bytes }], Choice::default()).unwrap().content.into_grammar().unwrap()
    };
    let (grammar, annotations) = read("f.fa", fasta.as_bytes());
    let (grammar, annotations) =
        read("f.slp", &save(&grammar, &annotations, Grammar).unwrap()[0].1);
    assert_eq!(annotations.record_breaks(), [4, 5]);
    assert_eq!(save(&grammar, &annotations, Fasta).unwrap()[0].1, fasta.as_bytes());
}
