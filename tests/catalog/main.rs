//! The built-in catalog against published definitions.

mod accuracy;
#[cfg(feature = "more")]
mod codata;
mod constants;
mod definitions;
#[cfg(feature = "more")]
mod kinds;
#[cfg(feature = "more")]
mod more;
mod nist;
mod rational;
mod reference;
mod spellings;
#[path = "../support/mod.rs"]
mod support;
mod wider;
