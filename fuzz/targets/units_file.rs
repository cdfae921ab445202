//! No units.toml makes `units!` panic. A proc-macro crate cannot be linked, so its stages are
//! compiled into this program.
#![no_main]

#[allow(dead_code)]
#[path = "../../crates/units-macros/src"]
mod stages {
    pub mod check;
    pub mod emit;
    pub mod problem;
    pub mod read;
    pub mod sorted;
}

use std::sync::LazyLock;

use stages::{check, emit, problem, read, sorted};

static BUILT_IN: LazyLock<check::model::Model> =
    LazyLock::new(|| check::file(include_str!("../../units.toml"), &Default::default(), "").unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    match check::file(text, &BUILT_IN, "fuzz") {
        Ok(model) => assert!(emit::modules(&model, &BUILT_IN).contains("pub mod units")),
        Err(problem) => assert!(problem.in_file("units.toml", text).starts_with("units.toml:")),
    }
});
