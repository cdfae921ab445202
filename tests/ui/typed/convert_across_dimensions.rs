use units_core::prelude::*;

fn main() {
    let _ = m(1.0).to(s);
    let _: Power = kWh(1.0).convert();
}
