//! The run-time form of a units.toml, which `units!` emits as statics.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

pub(crate) mod def;
pub(crate) mod words;

/// The built-in catalog: what `units!` makes of the project's units.toml.
pub mod built_in {
    units_macros::built_in_units!("units.toml");
}
