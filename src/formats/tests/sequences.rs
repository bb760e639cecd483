//! The sequence formats, whole and damaged.

use super::*;

pub(super) const GENBANK: &str = "\
LOCUS       ONE        23 bp    DNA
COMMENT     Not the
            ORIGIN of anything.
ORIGIN
        1 ggatccggat ccttaagcat
       21 gca
//
LOCUS       TWO         2 aa
ORIGIN      near the start
        1 mw
//
";
pub(super) const EMBL: &str = "\
ID   ONE; SV 1; linear; 12 BP.
XX
SQ   Sequence 12 BP; 3 A;
     ggatccggat ca        12
//
";
pub(super) const FASTQ: &str = "@one\nGGAT\nCC\n+one\n@III\n+I\n@empty\n\n+\n\n@three\nTA\n+\n@@\n";
const LINE: &str = "GGATCCGGATCCTTAAGCATGCAN";

#[test]
fn each_layout_gives_its_letters() {
    let lower = LINE.to_lowercase();
    for (file, format, text) in [
        (GENBANK.into(), Genbank, "GGATCCGGATCCTTAAGCATGCA\u{f0000}MW".into()),
        (EMBL.into(), Embl, "GGATCCGGATCA".into()),
        (FASTQ.into(), Fastq, "GGATCC\u{f0000}\u{f0001}TA".into()),
        (";old\n;more\nMKWVTF*\n>new\n!note\nMW\n".into(), Fasta, "MKWVTF*\u{f0000}MW".into()),
        (";alone\nggat\n".into(), Fasta, "GGAT".into()),
        (";note\n>one\nggat\n".into(), Fasta, "GGAT".into()),
        (format!("{LINE}\r\n{lower}\r\nGG"), Sequence, format!("{LINE}{LINE}GG")),
        (format!("{LINE}\n"), Sequence, LINE.into()),
        ("ORIGIN\n 1 mkwvtfisll fl\n13 fss\n//\n".into(), Sequence, "MKWVTFISLLFLFSS".into()),
        ("61 ggatccggat ccttaagcat\n81 g".into(), Sequence, "GGATCCGGATCCTTAAGCATG".into()),
        ("ggatccggat ccttaagcat 20\ng   21\n".into(), Sequence, "GGATCCGGATCCTTAAGCATG".into()),
    ] {
        let file: String = file;
        assert_eq!(one("f.txt", &file), Ok((format, text)), "{file}");
    }
}

#[test]
fn records_have_their_names() {
    let with_version = |version| GENBANK.replace("COMMENT", &format!("VERSION {version}\nCOMMENT"));
    for (file, names) in [
        (GENBANK, "ONE TWO"),
        (&with_version("    AB000001.2  GI:77"), "AB000001.2 TWO"),
        (&with_version("    ."), "ONE TWO"),
        (EMBL, "ONE.1"),
        (&EMBL.replace("SV 1; ", "").replace("XX", "SV   X00001.3"), "X00001.3"),
        (FASTQ, "one empty three"),
    ] {
        let slp = crate::Slp::from_files(&[("f", file.as_bytes())]).unwrap();
        let found: Vec<_> = slp.records().into_iter().map(|record| record.name).collect();
        assert_eq!(found.join(" "), names);
    }
}

#[test]
fn guesses_are_warnings() {
    assert_eq!(warnings("f", GENBANK), [""; 0]);
    assert!(warnings("f", format!("{LINE}\n{LINE}\n"))[0].contains("one sequence"));
    assert!(warnings("f", "abaababaabaababaababa\nabaab\n")[0].contains("Line ends count"));
    assert!(warnings("f", EMBL.trim_end_matches("//\n"))[0].contains("no //"));
    assert!(warnings("f", FASTQ)[0].contains("without any sequence: 1"));
    for file in [">one\nGGATCCGGAT\nGGaT\n", ">one\n1 ggat", "@one\nggat\n+\nIIII\n"] {
        assert!(warnings("f", file)[0].contains("made capitals"), "{file}");
    }
    assert_eq!(warnings("f", ">small name\n1\nGGAT\n;small comment\n"), [""; 0]);
    let with_digits = ">one\nGGATCC\nGGATCC\nGG\n>two\n40 40 38\n>three\nGG\n";
    assert!(warnings("f", with_digits)[0].contains("from line 6 has only digits"));
    let with_title = format!("ORIGIN of replication, two clones\n{GENBANK}");
    assert_eq!(warnings("f", with_title), ["Line 1, above the first header, is skipped."]);
    let with_parts = format!("{GENBANK}LOCUS   A  9 bp\nCONTIG  join(B:1..9)\n//\n");
    assert!(warnings("f", with_parts)[0].contains("A only lists its parts"));
}

#[test]
fn joined_files_are_read_as_one() {
    let (_, text) = one("f", GENBANK.repeat(2)).unwrap();
    let title = "GBPHG1.SEQ    Genetic Sequence Data Bank\n\n   2 loci,  25 bases\n\n";
    for (first, second, warning) in [
        (GENBANK.trim_end(), GENBANK.into(), None),
        (GENBANK, format!("\u{feff}{GENBANK}"), None),
        (GENBANK, format!("{title}{GENBANK}"), Some("from line 12, is skipped")),
        (GENBANK.trim_end(), format!("{title}{GENBANK}"), Some("from line 11, is skipped")),
        (GENBANK.trim_end_matches("//\n"), GENBANK.into(), Some("TWO has all its letters")),
    ] {
        let file = format!("{first}{second}");
        assert_eq!(one("f", &file), Ok((Genbank, text.clone())), "{file}");
        let found = warnings("f", &file);
        assert_eq!(found.len(), usize::from(warning.is_some()), "{found:?}");
        assert!(warning.is_none_or(|words| found[0].contains(words)), "{found:?}");
    }
}

#[test]
fn damage_is_refused_with_its_cause() {
    for (file, cause) in [
        (FASTQ.replace("+I\n", "+II\n"), "up to line 6 do not match"),
        (FASTQ.replace("@three", "three"), "line 11 should start a record"),
        (GENBANK.replace("       21 gca\n", ""), "states 23 letters and has 20"),
        (GENBANK.replace("       21 gca\n//\n", ""), "ONE does not end with //"),
        (GENBANK.replace("gca\n", "g?a\n"), "line 6 has '?'"),
        (EMBL.replace(" ca ", " c4a "), "line 4 has '4'"),
        (format!("{EMBL}ggat\n"), "line 6 should start a record"),
        ("LOCUS   A  9 bp\nCONTIG  join(B:1..9)\n//\n".into(), "A only lists its parts"),
        ("LOCUS   A  9 bp\nCONTIG  join(B:1..9)\nORIGIN\n//\n".into(), "A only lists its parts"),
        ("ID   A; SV 1; 9 BP.\nXX\nCO   join(B:1..9)\n//\n".into(), "A.1 only lists its parts"),
        (GENBANK.replace("LOCUS       TWO", "TWO"), "line 8 should start a record"),
        (GENBANK.replacen("LOCUS", "L0CUS", 1), "line 7 ends a record that has no LOCUS"),
        (format!("{GENBANK}LOC"), "line 12 should start a record"),
        (format!("{GENBANK}{EMBL}"), "line 12 starts a record of another format"),
        (format!("{GENBANK}>three\nGGAT\n"), "line 12 starts a record of another format"),
        (">word\n01101001\n10010110\n".into(), "from line 2 has only digits"),
        (" 1 ggatccggat\n11 ggatccggat\n21 ggatccggat\n41 g\n".into(), "position on line 4"),
        (format!(">{}\nACGT\n", "n".repeat(70_000)), "header on line 1"),
    ] {
        assert_refused(one("f.txt", file), cause);
    }
}

#[test]
fn no_cut_inside_a_record_gives_other_letters() {
    for (name, file) in [("f.gb", GENBANK), ("f.embl", EMBL), ("f.fq", FASTQ)] {
        let (_, whole) = one(name, file).unwrap();
        for cut in 1..file.len() {
            let Ok((_, text)) = one(name, &file[..cut]) else { continue };
            let rest = whole.strip_prefix(&text).unwrap();
            assert!(!rest.starts_with(|c: char| c.is_ascii()), "{name} cut at {cut}");
        }
    }
}

#[test]
fn other_layouts_are_refused_by_name() {
    for (file, cause) in [
        (">DL;one\na title\nGGAT*\n", "PIR"),
        ("CLUSTAL O(1.2.4) multiple sequence alignment\n\none  GG-T\n", "Clustal"),
        ("# STOCKHOLM 1.0\none GG.T\n//\n", "Stockholm"),
        (" 2 10\none  GGATCCGGAT\ntwo  GGATCCGGAA\n", "PHYLIP"),
        ("#nexus\nbegin data;\n", "NEXUS"),
        ("one  Length: 4  Type: N  Check: 77  ..\n1 GGAT\n", "GCG"),
        ("@HD\tVN:1.6\n", "SAM"),
    ] {
        assert_refused(one("f.fa", file), cause);
    }
}
