use units_core::prelude::*;

fn main() {
    let _ = C(20.0) + C(5.0);
}
