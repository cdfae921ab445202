//! A user's crate with units for screens and workshops.
#![no_std]
#![deny(warnings, missing_docs)]

units_core::units!("units.toml");
