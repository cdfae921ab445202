//! A value and its uncertainty as text. The numbers and the units in it are read by units-core.

mod digits;
mod numeral;
pub mod read;
pub mod split;
pub mod write;
