//! No UCUM code makes a panic, and what is written for one reads back.
#![no_main]

mod codes;

libfuzzer_sys::fuzz_target!(|text: &str| codes::check(units_standards::Standard::Ucum, text));
