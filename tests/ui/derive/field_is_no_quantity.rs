use units_core::prelude::*;

#[derive(Dimensioned)]
struct Reading {
    speed: Velocity,
    station: String,
}

#[derive(Dimensioned)]
struct Bare(f64);

fn main() {}
