use units_core::prelude::*;

mod my {
    units_core::units!("overridden_label.toml");
}
use my::*;

fn main() {
    let _ = quantity!(5.0 gal);
}
