use units_core::prelude::*;

fn area<U: UnitOf<dim::Length>>(side: Quantity<U>) -> Area {
    side.to(m) * side.to(m)
}

fn main() {
    area(s(1.0));
}
