//! A user's crate with units for screens and workshops.
#![no_std]
#![forbid(warnings, missing_docs, unused, nonstandard_style, clippy::all, clippy::pedantic)]

units_core::units!("units.toml");
