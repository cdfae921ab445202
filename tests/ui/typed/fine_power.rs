use units_core::prelude::*;

fn main() {
    let _ = m(1.0).pow_ratio::<1, 3>();
    let _ = Hz(1.0).pow_ratio::<1, 2>().pow_ratio::<1, 2>();
    let _ = m(1.0).pow_ratio::<33, 2>();
    let _ = m(1.0).pow_ratio::<1, 0>();
    let _ = C(1.0).pow_ratio::<1, 2>();
}
