use units_core::prelude::*;

fn main() {
    let _ = quantity!(1_f32 m) * s(1.0);
}
