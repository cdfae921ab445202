use units_core::prelude::*;

use market::units::*;

fn main() {
    let _ = quantity!(5.0 gal);
}
