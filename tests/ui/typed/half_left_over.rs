use units_core::prelude::*;

fn main() {
    let root = Hz(1.0).pow_ratio::<1, 2>();
    let _: Frequency = root;
    let _ = root.number();
    let _ = root.sqrt();
    let _ = quantity!(1 m^(31/2)) * m(1.0);
}
