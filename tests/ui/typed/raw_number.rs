use units_core::prelude::*;

fn main() {
    let _ = m(1.0) + 1.0;
    let _ = 1.0 - m(1.0);
    let _ = m(1.0) > 1.0;
    let _: Length = 1.0;
}
