//! Conversion between units. Typed and run-time code share every step, and so every bit.

mod affine;
pub(crate) mod converter;
pub(crate) mod line;
pub(crate) mod plan;
pub(crate) mod rational;
