use units_core::prelude::*;

fn main() {
    let _ = m(1.0).to(unit!(l/min));
    let _: Quantity<unit!(l/min)> = m(1.0);
}
