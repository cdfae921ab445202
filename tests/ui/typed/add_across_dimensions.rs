use units_core::prelude::*;

fn main() {
    let _ = m(1.0) + s(1.0);
}
