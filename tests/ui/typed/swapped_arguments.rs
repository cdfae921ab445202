use units_core::prelude::*;

fn speed(way: Length, time: Time) -> Velocity {
    way / time
}

fn main() {
    speed(s(2.0), m(10.0));
}
