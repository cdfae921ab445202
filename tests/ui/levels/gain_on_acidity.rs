use units_core::more::{dB, pH};

fn main() {
    let _ = pH(7.0) + dB(3.0);
}
