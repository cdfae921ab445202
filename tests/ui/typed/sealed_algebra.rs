use units_core::algebra::Times;
use units_core::prelude::*;

struct Mine;

impl Times<Mine> for Meter {
    type Output = Meter;
}

fn main() {}
