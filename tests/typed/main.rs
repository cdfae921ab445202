//! Quantities whose units the compiler knows.

mod algebra;
mod arithmetic;
mod inference;
mod literals;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
mod single;
#[path = "../support/mod.rs"]
mod support;
mod temperature;
