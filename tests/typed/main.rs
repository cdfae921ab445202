//! Quantities whose units the compiler knows.

mod algebra;
mod arithmetic;
mod literals;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
#[path = "../support/mod.rs"]
mod support;
mod temperature;
