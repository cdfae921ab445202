//! Quantities whose units the compiler knows.

mod algebra;
mod arithmetic;
mod bulk;
mod derive;
mod generic;
#[cfg(any(feature = "std", feature = "libm"))]
mod halves;
#[cfg(any(feature = "std", feature = "libm"))]
mod halves_accuracy;
mod halves_labels;
mod halves_text;
mod impls;
mod inference;
mod integers;
mod literals;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
mod methods;
mod narrow;
mod no_prelude;
mod ratios;
mod scaled;
mod single;
mod storage;
#[path = "../support/mod.rs"]
mod support;
mod temperature;
