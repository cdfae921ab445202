use units_core::prelude::*;

#[derive(Dimensioned)]
struct Misspelt(#[dimensioned(unit = "kPaa")] f64);

#[derive(Dimensioned)]
#[dimensioned(units = "kPa")]
struct Unknown(f64);

#[derive(Dimensioned)]
struct Reading {
    pressure: Misspelt,
    station: String,
}

#[derive(Dimensioned)]
enum Choice {}

fn main() {
    let _ = (Misspelt::from(kPa(1.0)) + Misspelt(2.0) * 2.0).to_string();
    let _ = (Unknown::from(kPa(1.0)) + Unknown(2.0) * 2.0).to_string();
    let _ = (Reading::fields(), Choice::fields());
}
