use units_core::prelude::*;

fn main() {
    let _ = quantity!(5.0 kg*mtr/s);
    let _ = quantity!(5.0 miles);
    let _: Length = quantity!(5.0 mtr) + m(1.0);
    let _ = quantity!(5.0 units::mtr);
}
