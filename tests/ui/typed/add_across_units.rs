use units_core::prelude::*;

fn main() {
    let _ = m(1.0) + km(1.0);
    let mut total = m(1.0);
    total += km(1.0);
}
