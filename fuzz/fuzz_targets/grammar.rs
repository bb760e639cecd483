//! Grammar text, and other tools' grammars.

#![no_main]

use slp_playground::fuzzing;

libfuzzer_sys::fuzz_target!(|source: &str| fuzzing::grammar(source));
