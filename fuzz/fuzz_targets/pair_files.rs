//! The binary formats: RePair's two layouts, BigRePair and SOLCA.
//! The first byte chooses the format or leaves it to detection; the second is the length of `NAME.C`.

#![no_main]

use slp_playground::fuzzing;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, len, bytes @ ..] = data else { return };
    match bytes.split_at_checked(usize::from(*len)) {
        Some(([], pairs)) => fuzzing::files(&[("file.naive", pairs)], *choice),
        Some((start, pairs)) => fuzzing::files(&[("file.R", pairs), ("file.C", start)], *choice),
        None => {}
    }
});
