//! Opening and saving files.

use js_sys::{Array, Reflect, Uint8Array};
use serde::Serialize;

use super::code_pages::Host;
use super::numbers::text_or_numbers;
use crate::Slp;
use crate::formats::{
    self, Choice, Content, Encoding, FILE_LIMIT, File, FileFormat, Opened, Report,
};
use crate::slp::cautions::cautions;
use crate::wasm::prelude::*;

/// A file's name and content.
#[derive(Serialize, Tsify)]
struct NamedBytes {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    bytes: Uint8Array,
}

options! {
    /// What files are, in place of what they look like.
    struct Reading {
        /// Such as "text", "bytes" or "fasta".
        format: String,
        /// Such as "UTF-16LE", "Windows-1251" or "Shift_JIS".
        encoding: String,
    }
}

impl Reading {
    pub(crate) fn choice(&self) -> Result<Choice> {
        Choice::named::<Host>(self.format.as_deref(), self.encoding.as_deref())
    }
}

#[wasm_bindgen(typescript_custom_section)]
const OPEN_OPTIONS: &str = "export type OpenOptions = Reading;";

/// Files as a grammar, and what they were read as.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct OpenedFiles {
    /// For the format "grammar" this is the file's own text, which may have errors. Any other large
    /// grammar comes as the bytes of a `.slpb` file.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "string | Uint8Array")]
    source: JsValue,
    format: FileFormat,
    /// `null` for a binary format.
    encoding: Option<&'static str>,
    /// What was skipped or assumed, in sentences.
    notes: Vec<String>,
}

/// What the user may choose for a file.
#[derive(Serialize, Tsify)]
struct FileChoices {
    formats: Vec<TitledFormat>,
    encodings: Vec<&'static str>,
    /// Bytes of the largest file for `openFiles`. Check it before reading a file into memory.
    limit: usize,
}

#[derive(Serialize, Tsify)]
struct TitledFormat {
    id: FileFormat,
    title: &'static str,
}

/// Copies files out of JavaScript, each only once its size is known to be within the limit.
fn copy_files(files: &JsValue) -> Result<Vec<(String, Vec<u8>)>> {
    let list = files.dyn_ref::<Array>().ok_or_else(|| read::wrong("files", "an array", files))?;
    if list.length() > 2 {
        return Err(formats::not_one(list.length() as usize));
    }
    let copy = |file: JsValue| -> Result<_> {
        let field = |name: &str| {
            Reflect::get(&file, &name.into())
                .map_err(|_| read::wrong("files", "objects with a name and bytes", &file))
        };
        let (name, bytes) = (read::string("name", field("name")?)?, field("bytes")?);
        let bytes = bytes
            .dyn_ref::<Uint8Array>()
            .ok_or_else(|| read::wrong("bytes", "a Uint8Array", &bytes))?;
        formats::check_held(&name, bytes.length() as usize)?;
        // A buffer that was transferred away has no length, and cannot be copied from.
        Ok((name, if bytes.length() == 0 { Vec::new() } else { bytes.to_vec() }))
    };
    list.iter().map(copy).collect()
}

fn open(files: &JsValue, options: Option<Ts<Reading>>) -> Result<Opened> {
    let choice = Reading::read(options)?.choice()?;
    let files = copy_files(files)?;
    let files: Vec<_> = files.iter().map(|(name, bytes)| File { name, bytes }).collect();
    formats::open(&files, choice)
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Opens a grammar, a text, sequences or a compressor's output. RePair's is two files.
    #[wasm_bindgen(js_name = fromFiles)]
    pub fn from_files(
        #[wasm_bindgen(unchecked_param_type = "NamedBytes[]")] files: &JsValue,
        options: Option<Ts<Reading>>,
    ) -> Result<JsSlp> {
        Ok(Slp::from_opened(open(files, options)?)?.into())
    }

    /// The grammar or its text as files that `fromFiles` reads back. A name is `stem` and an
    /// extension. "repair-characters" and "bytes" take symbols up to U+00FF only.
    #[wasm_bindgen(js_name = toFiles, unchecked_return_type = "NamedBytes[]")]
    pub fn to_files(&self, format: JsString, stem: JsString) -> Result<JsValue> {
        let saved =
            self.inner.to_files(&read::string("format", format)?, &read::string("stem", stem)?)?;
        let file = |(name, bytes): (String, Vec<u8>)| NamedBytes { name, bytes: bytes[..].into() };
        to_js(&saved.into_iter().map(file).collect::<Vec<_>>())
    }

    /// What a file was read as; `null` if this did not come from a file.
    #[wasm_bindgen(getter, unchecked_return_type = "string | null")]
    pub fn format(&self) -> Result<JsValue> {
        to_js(&self.inner.format())
    }

    /// What reading a file or grammar text skipped or guessed, a sentence each.
    #[wasm_bindgen(getter, unchecked_return_type = "string[]")]
    pub fn warnings(&self) -> Result<JsValue> {
        to_js(&self.inner.warnings())
    }

    /// Empty unless the text is made of records. One separator stands between each two.
    #[wasm_bindgen(getter, unchecked_return_type = "NamedRange[]")]
    pub fn records(&self) -> Result<JsValue> {
        to_js(&self.inner.records())
    }
}

/// Opens files for the editor.
#[wasm_bindgen(js_name = openFiles, unchecked_return_type = "OpenedFiles")]
pub fn open_files(
    #[wasm_bindgen(unchecked_param_type = "NamedBytes[]")] files: &JsValue,
    options: Option<Ts<Reading>>,
) -> Result<JsValue> {
    for_editor(open(files, options)?)
}

pub(super) fn for_editor(opened: Opened) -> Result<JsValue> {
    let Opened { report: Report { format, encoding, mut warnings }, content } = opened;
    let source = match content {
        Content::Source(source) => source.into(),
        Content::Grammar(grammar, annotations) => {
            warnings.extend(cautions(&grammar, &annotations, Some(format.id())));
            text_or_numbers(&grammar, &annotations)
        }
    };
    to_js(&OpenedFiles { source, format, encoding: encoding.map(Encoding::name), notes: warnings })
}

/// The formats and encodings that `openFiles` can be told.
#[wasm_bindgen(js_name = fileChoices, unchecked_return_type = "FileChoices")]
pub fn file_choices() -> Result<JsValue> {
    let formats = FileFormat::all().map(|id| TitledFormat { id, title: id.title() }).collect();
    to_js(&FileChoices { formats, encodings: Encoding::names().collect(), limit: FILE_LIMIT })
}
