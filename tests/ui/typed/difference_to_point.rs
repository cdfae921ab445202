use units_core::prelude::*;

fn main() {
    let _ = delta_C(5.0).to(C);
}
