//! The table of formats: what each is called, how it is recognised and what reads it.

use super::head::{Head, Looks};
use super::notes::Notes;
use super::sequence::{Layout, bare, fasta, fastq, flat};
use super::{Content, File, foreign, gamma, packed, solca, terms, tools};
use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::syntax::{self, Tool};

for_js! {
    #[serde(rename_all = "kebab-case")]
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) enum FileFormat {
        Grammar,
        GrammarBinary,
        Text,
        Bytes,
        Fasta,
        Fastq,
        Genbank,
        Embl,
        Sequence,
        RepairCharacters,
        RepairIntegers,
        RepairGamma,
        Solca,
        Sequitur,
        Tudocomp,
        Satcomp,
        Json,
        Python,
        Terms,
    }
}

/// How a format is read. The first three pass their symbols on as they arrive.
#[derive(Clone, Copy)]
pub(super) enum Reads {
    Bytes,
    Text,
    /// Makes the layout, given the text of the head.
    Sequence(fn(&str) -> Box<dyn Layout>),
    /// A grammar in a text file.
    Rules(fn(String, &mut Notes) -> Result<Content>),
    /// A text file that is held whole, and gives a text.
    Symbols(fn(&str, &mut Notes) -> Result<String>),
    /// A grammar in a binary file.
    Binary(fn(&[u8], &mut Notes) -> Result<Content>),
    /// Two files.
    Pair,
}

struct Row {
    format: FileFormat,
    /// What a user chooses it by.
    id: &'static str,
    title: &'static str,
    extensions: &'static [&'static str],
    looks: Looks,
    reads: Reads,
}

/// In the order in which looks are tried: the more distinctive come first.
const FORMATS: &[Row] = &[
    Row {
        format: FileFormat::Sequitur,
        id: "sequitur",
        title: "Sequitur",
        extensions: &[],
        looks: Looks::Text(|text| Tool::Sequitur.resembles(text)),
        reads: Reads::Rules(|text, notes| tools::read(Tool::Sequitur, &text, notes)),
    },
    Row {
        format: FileFormat::Tudocomp,
        id: "tudocomp",
        title: "tudocomp",
        extensions: &[],
        looks: Looks::Text(|text| Tool::Tudocomp.resembles(text)),
        reads: Reads::Rules(|text, notes| tools::read(Tool::Tudocomp, &text, notes)),
    },
    Row {
        format: FileFormat::Satcomp,
        id: "satcomp",
        title: "satcomp",
        extensions: &[],
        looks: Looks::Text(|text| Tool::Satcomp.resembles(text)),
        reads: Reads::Rules(|text, notes| tools::read(Tool::Satcomp, &text, notes)),
    },
    Row {
        format: FileFormat::Json,
        id: "json",
        title: "a grammar in JSON",
        extensions: &[],
        looks: Looks::Text(|text| Tool::Json.resembles(text)),
        reads: Reads::Rules(|text, notes| tools::read(Tool::Json, &text, notes)),
    },
    Row {
        format: FileFormat::Fastq,
        id: "fastq",
        title: "FASTQ",
        extensions: &["fq", "fastq"],
        looks: Looks::Text(fastq::resembles),
        reads: Reads::Sequence(fastq::layout),
    },
    Row {
        format: FileFormat::Genbank,
        id: "genbank",
        title: "GenBank",
        extensions: &["gb", "gbk", "gbff", "genbank", "gpff"],
        looks: Looks::Text(flat::resembles_genbank),
        reads: Reads::Sequence(flat::genbank),
    },
    Row {
        format: FileFormat::Embl,
        id: "embl",
        title: "EMBL or Swiss-Prot",
        extensions: &["embl", "swiss"],
        looks: Looks::Text(flat::resembles_embl),
        reads: Reads::Sequence(flat::embl),
    },
    Row {
        format: FileFormat::Fasta,
        id: "fasta",
        title: "FASTA",
        extensions: &["fa", "fasta", "fna", "faa", "ffn", "frn", "fas"],
        looks: Looks::Text(fasta::resembles),
        reads: Reads::Sequence(fasta::layout),
    },
    Row {
        format: FileFormat::Sequence,
        id: "sequence",
        title: "a sequence with no header",
        extensions: &[],
        looks: Looks::Text(bare::resembles),
        reads: Reads::Sequence(bare::layout),
    },
    Row {
        format: FileFormat::Grammar,
        id: "grammar",
        title: "grammar text",
        extensions: &["slp"],
        looks: Looks::Text(syntax::looks_like_grammar),
        reads: Reads::Rules(|source, _| Ok(Content::Source(source))),
    },
    Row {
        format: FileFormat::Python,
        id: "python",
        title: "rules printed by Python",
        extensions: &[],
        looks: Looks::Text(|text| Tool::Python.resembles(text)),
        reads: Reads::Rules(|text, notes| tools::read(Tool::Python, &text, notes)),
    },
    Row {
        format: FileFormat::Terms,
        id: "terms",
        title: "terms of one digit",
        extensions: &[],
        looks: Looks::Text(terms::resembles),
        reads: Reads::Symbols(terms::read),
    },
    Row {
        format: FileFormat::GrammarBinary,
        id: "grammar-binary",
        title: "a saved grammar",
        extensions: &["slpb"],
        looks: Looks::Nothing,
        reads: Reads::Binary(|file, _| {
            packed::read(file).map(|(grammar, annotations)| Content::Grammar(grammar, annotations))
        }),
    },
    Row {
        format: FileFormat::RepairCharacters,
        id: "repair-characters",
        title: "RePair (characters)",
        extensions: &[],
        looks: Looks::Nothing,
        reads: Reads::Pair,
    },
    Row {
        format: FileFormat::RepairIntegers,
        id: "repair-integers",
        title: "RePair (integers) or BigRePair",
        extensions: &[],
        looks: Looks::Nothing,
        reads: Reads::Pair,
    },
    Row {
        format: FileFormat::RepairGamma,
        id: "repair-gamma",
        title: "Prezza's Re-Pair",
        extensions: &["rp"],
        looks: Looks::Binary(gamma::resembles),
        reads: Reads::Binary(gamma::read),
    },
    Row {
        format: FileFormat::Solca,
        id: "solca",
        title: "SOLCA",
        extensions: &["naive", "solca"],
        looks: Looks::Binary(solca::resembles),
        reads: Reads::Binary(solca::read),
    },
    Row {
        format: FileFormat::Text,
        id: "text",
        title: "plain text",
        extensions: &[],
        looks: Looks::Nothing,
        reads: Reads::Text,
    },
    Row {
        format: FileFormat::Bytes,
        id: "bytes",
        title: "raw bytes",
        extensions: &[],
        looks: Looks::Nothing,
        reads: Reads::Bytes,
    },
];

impl FileFormat {
    pub fn all() -> impl Iterator<Item = Self> {
        FORMATS.iter().map(|row| row.format)
    }

    pub fn named(id: &str) -> Result<Self> {
        Self::all().find(|format| format.id() == id).ok_or_else(|| {
            let known: Vec<_> = Self::all().map(Self::id).collect();
            Error::argument(format!("format: expected one of {}, got \"{id}\"", known.join(", ")))
        })
    }

    fn row(self) -> &'static Row {
        FORMATS.iter().find(|row| row.format == self).expect("every format has a row")
    }

    pub fn id(self) -> &'static str {
        self.row().id
    }

    pub fn title(self) -> &'static str {
        self.row().title
    }

    pub(super) fn reads(self) -> Reads {
        self.row().reads
    }

    pub(super) fn is_binary(self) -> bool {
        matches!(self.reads(), Reads::Bytes | Reads::Binary(_) | Reads::Pair)
    }

    /// The format that a file's extension promises.
    pub(super) fn by_extension(file: File) -> Option<Self> {
        FORMATS.iter().find(|row| file.has_extension(row.extensions)).map(|row| row.format)
    }

    /// What a file is. Looks go before the extension, but for grammar text, whose looks are vague.
    pub(super) fn of(head: &Head) -> Result<Self> {
        if head.file.bytes.starts_with(packed::SIGNATURE) {
            return Ok(Self::GrammarBinary);
        }
        if head.sample().is_some_and(syntax::declares_format) {
            return Ok(Self::Grammar);
        }
        foreign::refuse(head)?;
        let is_binary = head.sample().is_none();
        let promised =
            Self::by_extension(head.file).filter(|format| format.is_binary() == is_binary);
        let seen = FORMATS.iter().find(|row| row.looks.fit(head)).map(|row| row.format);
        Ok(match (seen, promised) {
            (None | Some(Self::Grammar), Some(promised)) => promised,
            (_, Some(Self::Grammar)) => Self::Grammar,
            (Some(seen), _) => seen,
            (None, None) if is_binary => Self::Bytes,
            (None, None) => Self::Text,
        })
    }
}
