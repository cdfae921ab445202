use units_core::more::{dBW, dBm};

fn main() {
    let _ = dBm(10.0) - dBW(1.0);
}
