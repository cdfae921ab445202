use units_core::{more::dBV, prelude::*};

fn main() {
    let _ = W(1.0).level(dBV);
}
