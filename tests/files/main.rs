//! A user's units.toml, through `units!` and through `Catalog::load`.
#![cfg(feature = "load")]

mod bits;
mod builds;
mod extremes;
mod grammar;
mod growth;
mod literals;
mod loading;
mod memory;
mod messages;
mod mistakes;
mod overrides;
mod own_units;

mod studio {
    units_core::units!("tests/crates/studio/units.toml");
}

mod market {
    units_core::units!("tests/crates/market/units.toml");
}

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
