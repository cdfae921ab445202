//! Conversion between units. Typed and run-time code share every step, and so every bit.

mod affine;
pub mod bulk;
pub mod fast;
pub mod line;
pub mod loose;
mod offset;
pub mod order;
pub mod plan;
pub mod printed;
pub mod product;
pub mod rational;
mod single;
mod vectors;
