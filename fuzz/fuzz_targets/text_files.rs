//! One file: gzip, the encodings, detection, and every format that is not a pair.
//! The first byte chooses the format and encoding, or leaves them to detection.

#![no_main]

use slp_playground::fuzzing;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let [choice, bytes @ ..] = data {
        fuzzing::files(&[("file", bytes)], *choice);
        fuzzing::pieces(bytes, *choice);
    }
});
