use units_core::prelude::*;

fn main() {
    let _: Power = (Nm(10.0) * rpm(3000.0)).convert();
    let _: Energy = (Nm(10.0) * rpm(3000.0)).via_radians();
    let _: Temperature = C(20.0).via_radians();
}
