//! Users' own units and the derive, with the files of the crates in tests/crates.

mod builds;
mod derive;
mod literals;
mod own_units;

mod studio {
    units_core::units!("tests/crates/studio/units.toml");
}

mod market {
    units_core::units!("tests/crates/market/units.toml");
}
