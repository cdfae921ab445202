use units_core::prelude::*;

fn main() {
    let _ = m3(1.0).sqrt();
    let _ = m2(1.0).cbrt();
}
