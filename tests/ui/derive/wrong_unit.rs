use units_core::prelude::*;

#[derive(Dimensioned)]
struct Misspelt(#[dimensioned(unit = "kPaa")] f64);

#[derive(Dimensioned)]
struct Twice(#[dimensioned(unit = "m")] Length);

fn main() {}
