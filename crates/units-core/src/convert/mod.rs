//! Conversion between units. Typed and run-time code share every step, and so every bit.

mod affine;
mod bulk;
pub(crate) mod converter;
pub(crate) mod fast;
mod lanes;
pub(crate) mod line;
pub(crate) mod plan;
pub(crate) mod rational;
mod vectors;
