//! Levels: the logarithm of a quantity over a reference.
//!
//! `logarithm` has the arithmetic, and `curve` applies it to a record of a table.

pub mod curve;
pub mod logarithm;
