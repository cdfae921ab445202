use units_core::prelude::*;

fn main() {
    let m = 2;
    let _ = km(1.0).to(m);
}
