use units_core::{algebra::Quotient, prelude::*};

trait Property {}

impl Property for Pressure {}
impl Property for Quantity<Quotient<Joule, Kilogram>> {}

fn main() {}
