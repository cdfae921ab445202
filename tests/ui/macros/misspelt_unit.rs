use units_core::prelude::*;

fn main() {
    let _ = quantity!(5.0 kg*mtr/s);
    let _ = quantity!(5.0 miles);
    let _: Quantity<unit!(l/mni)>;
}
