//! Conversion between units. Typed and run-time code share every step, and so every bit.

mod affine;
pub(crate) mod by_name;
pub(crate) mod converter;
pub(crate) mod exact;
pub(crate) mod line;
pub(crate) mod plan;
