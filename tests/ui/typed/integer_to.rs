use units_core::prelude::*;

fn main() {
    let _ = quantity!(1_i32 in).to(mm);
}
