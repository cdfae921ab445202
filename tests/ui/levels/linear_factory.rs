use units_core::{more::dBm, prelude::*};

fn main() {
    let _ = dBm(10.0).to(W);
}
