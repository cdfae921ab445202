//! Quantities with the types of `core` and of other crates.

#[cfg(feature = "ndarray")]
mod arrays;
mod duration;
#[cfg(feature = "defmt")]
mod logging;
#[cfg(all(feature = "num-complex", feature = "std"))]
mod phasors;
#[cfg(feature = "schemars")]
mod schema_validation;
#[cfg(feature = "schemars")]
mod schemas;
#[cfg(feature = "serde")]
mod serde_formats;
#[cfg(feature = "serde")]
mod serde_from_uom;
#[cfg(all(feature = "serde", feature = "std"))]
mod serde_reading;
#[cfg(all(feature = "serde", feature = "std"))]
mod serde_round_trips;
#[cfg(all(feature = "approx", feature = "bytemuck"))]
mod slices_and_tolerances;
#[cfg(all(feature = "glam", feature = "nalgebra"))]
mod vectors;
