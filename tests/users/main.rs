//! Users' own units and the derive, through the crates in tests/crates.

mod derive;
mod files;
mod own_units;
