//! Quantities whose units are known only at run time.

mod across;
mod checked;
mod parts;
#[path = "../support/mod.rs"]
mod support;
