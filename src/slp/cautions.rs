//! What would surprise someone who reads the results of a sequence or of records.

use crate::analysis::unknown::is_unknown;
use crate::formats::FileFormat;
use crate::grammar::Grammar;
use crate::syntax::{Annotations, is_separator};

/// The bases, the codes for uncertain ones, and the marks that stand among them.
const NUCLEOTIDES: &str = "ACGTUNRYSWKMBDHVX-*.\r\n";

const UNKNOWN: &str = "Stretches of N or - mark unknown letters or gaps, yet they count as repeats. \
    The option \"Skip unknown\" leaves out the results that are made only of them.";

/// A sentence for each surprise. `format` is the id of the format of the text's file, if it has one.
pub(crate) fn cautions(
    grammar: &Grammar,
    annotations: &Annotations,
    format: Option<&str>,
) -> Vec<String> {
    let names = annotations.record_names();
    let is_letters =
        [FileFormat::Sequence, FileFormat::Text].iter().any(|it| Some(it.id()) == format);
    let may_be_sequence = is_letters || !names.is_empty();
    let has_gaps = may_be_sequence && repeats_unknown(grammar, annotations);
    same_names(annotations).into_iter().chain(has_gaps.then(|| UNKNOWN.into())).collect()
}

fn same_names(annotations: &Annotations) -> Option<String> {
    // Grammar text has a warning of its own, on the line of the name.
    if annotations.written().is_some() {
        return None;
    }
    let mut again = annotations.records().namesakes();
    let (_, word) = again.next()?;
    let in_all = match again.count() {
        0 => String::new(),
        others => format!(" That renames {} records in all.", others + 1),
    };
    Some(format!(
        "More than one record is called {word}. To keep them apart, tables add _2, _3 and so on to a name that came before.{in_all}"
    ))
}

/// Whether unknown letters make some result by themselves. In a protein `N` is an amino acid, so
/// only the gaps of an alignment count there.
pub(crate) fn repeats_unknown(grammar: &Grammar, annotations: &Annotations) -> bool {
    if is_nucleotides(grammar) {
        return has_two_in_a_row(grammar, is_unknown);
    }
    !annotations.record_names().is_empty() && has_two_in_a_row(grammar, |symbol| symbol == '-')
}

fn is_nucleotides(grammar: &Grammar) -> bool {
    let alphabet = grammar.alphabet();
    let fits = |symbol: &char| NUCLEOTIDES.contains(symbol.to_ascii_uppercase());
    let has_base = "ACGTUN".chars().any(|base| alphabet.contains(&base));
    has_base && alphabet.iter().all(|symbol| fits(symbol) || is_separator(*symbol))
}

/// Where the text of a rule has marked symbols.
#[derive(Clone, Copy)]
struct Marked {
    first: bool,
    last: bool,
    two_in_a_row: bool,
}

fn has_two_in_a_row(grammar: &Grammar, is_marked: fn(char) -> bool) -> bool {
    let of_rules = grammar.fold(
        |symbol| Marked { first: is_marked(symbol), last: is_marked(symbol), two_in_a_row: false },
        |_, left, right| Marked {
            first: left.first,
            last: right.last,
            two_in_a_row: left.two_in_a_row || right.two_in_a_row || (left.last && right.first),
        },
    );
    of_rules[grammar.root().index()].two_in_a_row
}

#[cfg(test)]
mod tests {
    use crate::Slp;

    fn warnings(file: &str) -> String {
        Slp::from_files(&[("f", file.as_bytes())]).unwrap().warnings().join(" ")
    }

    #[test]
    fn records_of_one_name_get_a_warning_in_every_form() {
        let file = ">one left\nAC\n>two\nG\n>one right\nGT\n>two\nA\n";
        let slp = Slp::from_files(&[("f", file.as_bytes())]).unwrap();
        let [warning] = &slp.warnings()[..] else { panic!("{:?}", slp.warnings()) };
        assert!(warning.contains("is called one.") && warning.contains("2 records"), "{warning}");
        assert_eq!(slp.records()[2].name, "one right");
        let saved_as = |format| {
            let (name, bytes) = &slp.to_files(format, "f").unwrap()[0];
            Slp::from_files(&[(name, bytes)]).unwrap().warnings()
        };
        assert_eq!(saved_as("grammar-binary"), slp.warnings());
        let [warning] = &saved_as("grammar")[..] else { panic!("{:?}", saved_as("grammar")) };
        assert!(warning.starts_with("Line 3: an earlier record is called one too"), "{warning}");
        assert_eq!(warnings(">\nAC\n>\nGT\n>one\nA\n>one.2\nC\n"), "");
    }

    #[test]
    fn only_unknown_letters_that_repeat_get_a_warning() {
        for file in [">a\nGANNNT\n", ">a\nGAN-T\n", ">protein\nMKEL--W\n", "GATNNNNC"] {
            assert!(warnings(file).contains("Stretches of N"), "{file}");
        }
        for file in [">a\nGANTN\n>b\nNA\n", ">protein\nMKELNNW\n", "Wait -- ANNA", "S = 'ANNA'"] {
            assert_eq!(warnings(file), "", "{file}");
        }
    }
}
