//! Gains and levels.
#![cfg(all(feature = "more", feature = "std"))]

mod accuracy;
mod oracle;
mod own;
#[cfg(feature = "serde")]
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod text;
mod typed;
