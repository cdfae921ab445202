use units_core::prelude::*;

fn main() {
    let _ = C(20.0) * 2.0;
    let _ = C(20.0) * m(2.0);
    let _ = -F(20.0);
}
