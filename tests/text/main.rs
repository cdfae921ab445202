//! Run-time quantities, parsing and printing.

mod across;
mod checked;
mod doubts;
mod lenient;
mod limits;
mod options;
mod printing;
mod properties;
mod reported;
mod strict;
#[path = "../support/mod.rs"]
mod support;
