use units_core::prelude::*;

fn main() {
    let _ = kg(1.0) - N(1.0);
    let _ = kg(1.0) - lb(1.0);
}
