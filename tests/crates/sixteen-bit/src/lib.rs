//! The macros on a target whose `usize` has 16 bits. scripts/firmware.sh checks that this compiles.
#![no_std]

use units_core::prelude::*;

pub mod board {
    units_core::units!("units.toml");
}

#[derive(Dimensioned)]
pub struct Supply(pub Quantity<Millivolt, i16>);

pub const LIMIT: Supply = Supply(quantity!(3300_i16 mV));

pub fn measured(count: i16) -> Option<Supply> {
    Quantity::<board::AdcStep, i16>::new(count).checked_to_nearest(mV).map(Supply)
}

pub fn commanded(text: &str) -> Option<Supply> {
    Quantity::parse_among(text, (V, mV, board::step)).ok().map(Supply)
}
