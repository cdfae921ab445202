use units_core::prelude::*;

fn main() {
    let _ = m(1.0).pow::<17>();
    let _ = km(1.0).pow::<16>() * km(1.0);
    let _ = s(1.0).pow::<-16>() / s(1.0);
}
