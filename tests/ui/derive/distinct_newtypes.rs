use units_core::prelude::*;

#[derive(Dimensioned)]
struct Altitude(Length);

#[derive(Dimensioned)]
struct Depth(Length);

fn main() {
    let _ = Altitude(m(1.0)) + Depth(m(1.0));
}
