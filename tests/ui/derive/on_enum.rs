use units_core::prelude::*;

#[derive(Dimensioned)]
enum Reading {
    Speed(Velocity),
}

fn main() {}
