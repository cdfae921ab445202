use units_core::prelude::*;

#[derive(Dimensioned)]
struct Unknown(#[dimensioned(units = "m")] f64);

#[derive(Dimensioned)]
struct Empty;

fn main() {}
