use units_core::prelude_f32::*;

fn main() {
    let _ = m(1.0_f64);
}
