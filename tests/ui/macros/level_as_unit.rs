use units_core::prelude::*;

fn main() {
    let _ = quantity!(3 dBm);
}
