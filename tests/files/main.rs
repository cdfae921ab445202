//! The path of a units.toml, through `units!` and through `Catalog::load`.
#![cfg(feature = "load")]

mod bits;
mod extremes;
mod grammar;
mod growth;
mod loading;
mod memory;
mod messages;
mod mistakes;
mod overrides;

use units_core::Catalog;

#[track_caller]
fn load(text: &str) -> Catalog {
    Catalog::BUILT_IN.load(text).unwrap()
}

#[track_caller]
fn refusal(text: &str) -> String {
    Catalog::BUILT_IN.load(text).unwrap_err().to_string()
}

/// A file of `count` entries.
fn many(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| entry(index) + "\n").collect()
}
