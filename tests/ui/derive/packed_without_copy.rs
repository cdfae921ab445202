use units_core::prelude::*;

#[derive(Dimensioned)]
struct Altitude(Length);

#[derive(Dimensioned)]
#[repr(C, packed)]
struct Frame {
    height: Altitude,
    speed: Velocity,
}

fn main() {}
