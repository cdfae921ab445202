use units_core::prelude::*;

fn main() {
    let _ = quantity!(1500_u32 mV as V);
    let _ = quantity!(66_u16 V as mV);
    let _ = quantity!(0_u8 F as K);
    let _ = quantity!(14_u8 F as C);
    let _ = quantity!(90_u8 deg as rad);
}
