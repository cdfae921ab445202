use units_core::prelude::*;

fn main() {
    let _: Quantity<unit!(l/mni)>;
}
