//! The built-in catalog against published definitions.

mod accuracy;
mod constants;
mod definitions;
mod nist;
mod rational;
mod reference;
mod spellings;
#[path = "../support/mod.rs"]
mod support;
