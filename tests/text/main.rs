//! Run-time quantities, parsing and printing.

mod checked;
mod lenient;
mod limits;
mod printing;
mod properties;
mod reported;
mod strict;
#[path = "../support/mod.rs"]
mod support;
