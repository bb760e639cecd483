//! One file: the encodings, detection, FASTA, Sequitur, plain text and raw bytes.
//! The first byte chooses the format and encoding, or leaves them to detection.

#![no_main]

use slp_playground::fuzzing;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let [choice, bytes @ ..] = data {
        fuzzing::files(&[("file", bytes)], *choice);
    }
});
