//! Grammar text.

#![no_main]

use slp_playground::fuzzing;

libfuzzer_sys::fuzz_target!(|source: &str| fuzzing::grammar(source));
