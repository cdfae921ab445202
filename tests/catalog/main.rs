//! The built-in catalog against published definitions.

mod accuracy;
#[cfg(feature = "more")]
mod codata;
mod constants;
mod definitions;
#[cfg(feature = "more")]
mod kinds;
mod nist;
mod rational;
mod reference;
mod spellings;
#[path = "../support/mod.rs"]
mod support;
