//! Quantities with the types of `core` and of other crates.

mod duration;
#[cfg(feature = "serde")]
mod serde_formats;
#[cfg(all(feature = "approx", feature = "bytemuck"))]
mod slices_and_tolerances;
#[cfg(all(feature = "glam", feature = "nalgebra"))]
mod vectors;
