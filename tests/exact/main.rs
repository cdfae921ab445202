//! Integer quantities.

mod among;
mod integers;
mod narrow;
mod printing;
mod reading;
#[path = "../support/mod.rs"]
mod support;
