use units_core::prelude::*;

fn main() {
    let _ = quantity!(m);
    let _ = quantity!(5.0);
    let _ = quantity!(5.0 m/);
    let _ = quantity!(5.0 m^17);
    let _ = quantity!(5.0 N m);
    let _ = quantity!(5.0 J/C);
}
