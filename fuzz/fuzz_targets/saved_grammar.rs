//! A grammar saved as numbers. Few inputs would get past its size and checksum, so each is also
//! tried as the rules and names of a file that is otherwise right.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| slp_playground::fuzzing::saved_grammar(data));
