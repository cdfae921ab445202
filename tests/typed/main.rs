//! Quantities whose units the compiler knows.

mod algebra;
mod arithmetic;
mod bulk;
mod generic;
#[cfg(any(feature = "std", feature = "libm"))]
mod halves;
mod inference;
mod literals;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
mod methods;
mod ratios;
mod single;
#[path = "../support/mod.rs"]
mod support;
mod temperature;
