use units_core::prelude::*;

mod my {
    units_core::units!("quarter.toml");
}
use my::*;

fn main() {
    let _ = quantity!(1 m^(1/3));
    let _ = quantity!(1 (Hz^(1/2))^(1/2));
    let _ = quantity!(1 rtHz^(1/2));
    let _ = quantity!(1 kic^(3/2));
    let _: Option<Quantity<unit!(kic^(1/2))>> = None;
    let _ = quantity!(1 mtr^(1/2));
}
