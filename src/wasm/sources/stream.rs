//! The engine's half of `Slp.fromStream`. `js/stream.js` waits for the pieces and gives them to it.

use js_sys::{Function, Reflect, Uint8Array};

use super::files::{Reading, for_editor};
use crate::compress::Stream;
use crate::formats::{Opened, Reader};
use crate::wasm::options::{Fields, Options};
use crate::wasm::prelude::*;
use crate::{Error, Slp};

#[wasm_bindgen(typescript_custom_section)]
const FROM_STREAM: &str = r#"
export namespace Slp {
    /**
     * Opens one file, in pieces that may break anywhere. It reads as `fromFiles` would, and never
     * holds the whole text. After a failure or an abort, the source is cancelled.
     */
    function fromStream(
        pieces: AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>,
        options?: StreamOptions,
    ): Promise<Slp>;
}
"#;

/// How to read a stream, and how to watch it.
#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StreamOptions {
    #[serde(flatten)]
    reading: Reading,
    /// The file's name. It helps to tell the format, and appears in errors.
    #[tsify(optional)]
    name: Option<String>,
    /// Stops the reading, and rejects with the signal's reason.
    #[tsify(optional, type = "AbortSignal")]
    signal: Option<JsValue>,
    /// Is told how many bytes of the pieces have been read so far.
    #[tsify(optional, type = "(bytes: number) => void")]
    on_progress: Option<JsValue>,
}

impl Options for StreamOptions {
    fn take(fields: &mut Fields) -> Result<Self> {
        Ok(Self {
            reading: Reading::take(fields)?,
            name: fields.take("name")?,
            signal: fields.take("signal")?,
            on_progress: fields.take("on_progress")?,
        })
    }
}

impl StreamOptions {
    /// JavaScript uses these two. They are checked here so that all options are refused alike.
    fn check_watchers(&self) -> Result<()> {
        if let Some(signal) = &self.signal {
            let method = Reflect::get(signal, &"throwIfAborted".into());
            if !method.is_ok_and(|method| method.is_function()) {
                return Err(read::wrong("signal", "an AbortSignal", signal));
            }
        }
        match &self.on_progress {
            Some(callback) if !callback.has_type::<Function>() => {
                Err(read::wrong("onProgress", "a function", callback))
            }
            _ => Ok(()),
        }
    }
}

/// A file that is being read.
#[wasm_bindgen]
pub struct FileStream {
    /// `None` once it has ended.
    reader: Option<Reader<Stream>>,
    piece: Vec<u8>,
}

#[wasm_bindgen]
impl FileStream {
    /// Starts a file.
    #[wasm_bindgen(constructor)]
    pub fn new(options: Option<Ts<StreamOptions>>) -> Result<FileStream> {
        let options = StreamOptions::read(options)?;
        options.check_watchers()?;
        let name = options.name.as_deref().unwrap_or("the stream");
        let reader = Reader::new(name, options.reading.choice()?, Stream::default());
        Ok(Self { reader: Some(reader), piece: Vec::new() })
    }

    /// Reads the next piece. It is copied, so it should not be huge.
    pub fn push(&mut self, piece: &Uint8Array) -> Result<()> {
        self.piece.resize(piece.length() as usize, 0);
        piece.copy_to(&mut self.piece);
        self.reader.as_mut().ok_or_else(ended)?.push(&self.piece)
    }

    /// Ends the file, and gives its grammar.
    #[wasm_bindgen(js_name = toSlp)]
    pub fn finish_as_slp(&mut self) -> Result<JsSlp> {
        Ok(Slp::from_opened(self.finish()?)?.into())
    }

    /// Ends the file, and gives it as `openFiles` does.
    #[wasm_bindgen(js_name = toOpened, unchecked_return_type = "OpenedFiles")]
    pub fn finish_for_editor(&mut self) -> Result<JsValue> {
        for_editor(self.finish()?)
    }

    fn finish(&mut self) -> Result<Opened> {
        self.reader.take().ok_or_else(ended)?.finish()
    }
}

fn ended() -> Error {
    Error::argument("the file has ended")
}
