//! Integer quantities.

mod integers;
mod printing;
mod reading;
#[path = "../support/mod.rs"]
mod support;
