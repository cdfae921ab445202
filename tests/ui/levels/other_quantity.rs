use units_core::more::{dBV, dBm};

fn main() {
    let _ = dBm(10.0).to(dBV);
}
