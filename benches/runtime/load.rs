//! `Catalog::load` beside the parse of the same text by toml.

use crate::race::Race;

pub fn run(_: &mut Race) {}
