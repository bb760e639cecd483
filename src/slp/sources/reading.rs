//! Files: opening them, what they were read as, and saving them.

use crate::error::Result;
use crate::for_js::for_js;
use crate::formats::{self, Choice, File, FileFormat, Native, Opened};
use crate::index::Engine;
use crate::slp::Slp;
use crate::slp::cautions::cautions;

/// What files are, in place of what they look like. The default leaves both to detection.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reading {
    format: Option<String>,
    encoding: Option<String>,
}

impl Reading {
    /// Reads as this format, such as `"text"`, `"bytes"` or `"fasta"`; see `docs/formats.md`.
    #[must_use]
    pub fn format(self, format: impl Into<String>) -> Self {
        Self { format: Some(format.into()), ..self }
    }

    /// Decodes with this encoding, such as `"UTF-16LE"`, `"Windows-1251"` or `"Shift_JIS"`.
    #[must_use]
    pub fn encoding(self, encoding: impl Into<String>) -> Self {
        Self { encoding: Some(encoding.into()), ..self }
    }

    pub(crate) fn choice(&self) -> Result<Choice> {
        Choice::named::<Native>(self.format.as_deref(), self.encoding.as_deref())
    }
}

for_js! {
    /// One record of a text, such as a sequence of a FASTA file. A separator stands between each two.
    #[derive(Clone, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub struct NamedRange {
        /// Its header, without the mark before it.
        pub name: String,
        /// The position of its first symbol.
        pub start: u128,
        /// The position after its last symbol.
        pub end: u128,
    }
}

impl Slp {
    /// Opens one file, or the two of a RePair pair, each given by its name and its bytes. The
    /// formats are described in `docs/formats.md`.
    ///
    /// ```
    /// let slp = slp_playground::Slp::from_files(&[("gene.fa", b">gene\nacgt\nac\n")])?;
    /// assert_eq!(slp.extract(..)?, "ACGTAC");
    /// assert_eq!(slp.format(), Some("fasta"));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// A file is empty, damaged, of a format that is not read or past a limit, or half of a pair
    /// is missing.
    pub fn from_files(files: &[(&str, &[u8])]) -> Result<Self> {
        Self::from_files_with(files, &Reading::default())
    }

    /// Like [`Self::from_files`], with the format or the encoding given.
    ///
    /// ```
    /// use slp_playground::{Reading, Slp};
    ///
    /// let reading = Reading::default().format("text").encoding("KOI8-R");
    /// assert_eq!(Slp::from_files_with(&[("a.txt", b"\xc4\xc1")], &reading)?.extract(..)?, "да");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Self::from_files`], or the format or the encoding is unknown.
    pub fn from_files_with(files: &[(&str, &[u8])], reading: &Reading) -> Result<Self> {
        let files: Vec<_> = files.iter().map(|&(name, bytes)| File { name, bytes }).collect();
        Self::from_opened(formats::open(&files, reading.choice()?)?)
    }

    /// The grammar or its text as files that [`Self::from_files`] reads back, each with its name
    /// and its bytes. A name is `stem` and an extension. `docs/formats.md` lists the formats.
    ///
    /// ```
    /// let files = slp_playground::Slp::parse("S = (ab)^2")?.to_files("text", "word")?;
    /// assert_eq!(files, [("word.txt".to_owned(), b"abab".to_vec())]);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The format is unknown or cannot be saved, or the text is too long for it or has a symbol
    /// that it cannot hold.
    pub fn to_files(&self, format: &str, stem: &str) -> Result<Vec<(String, Vec<u8>)>> {
        let saved = formats::save(&self.grammar, &self.annotations, FileFormat::named(format)?)?;
        let named = |(extension, bytes)| (format!("{stem}.{extension}"), bytes);
        Ok(saved.into_iter().map(named).collect())
    }

    pub(crate) fn from_opened(Opened { report, content }: Opened) -> Result<Self> {
        let (grammar, annotations) = content.into_grammar()?;
        let annotations = annotations.of_file(report.format.id(), report.warnings);
        Self::new(grammar, annotations, Engine::default())
    }

    /// What a file was read as, or `None` if this did not come from a file.
    pub fn format(&self) -> Option<&'static str> {
        self.annotations.format()
    }

    /// What reading a file or grammar text skipped or guessed, a sentence each. Records of one
    /// name and stretches of unknown letters get one too.
    pub fn warnings(&self) -> Vec<String> {
        let of_text = cautions(&self.grammar, &self.annotations, self.format());
        [self.annotations.warnings(), of_text].concat()
    }

    /// The records, in order. Empty unless the text is made of records.
    pub fn records(&self) -> Vec<NamedRange> {
        let records = self.annotations.records();
        let spans = records.spans(self.grammar.len());
        let record = |(name, span): (&String, std::ops::Range<_>)| NamedRange {
            name: name.clone(),
            start: span.start as u128,
            end: span.end as u128,
        };
        records.names.iter().zip(spans).map(record).collect()
    }
}
