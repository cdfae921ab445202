//! Reading text.

mod among;
mod conventions;
mod doubts;
mod everyday;
mod growth;
mod integers;
mod lenient;
mod limits;
mod properties;
mod reported;
mod rules;
mod strict;
#[path = "../support/mod.rs"]
mod support;
