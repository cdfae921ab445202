//! Conversion between units. Typed and run-time code share every step, and so every bit.

mod affine;
pub mod bulk;
pub mod fast;
mod lanes;
pub mod line;
pub mod loose;
pub mod order;
pub mod plan;
mod printed;
pub mod rational;
mod vectors;
