use units_core::prelude::*;

fn share<U: Unit>(x: Quantity<U>, a: Quantity<U>, b: Quantity<U>) {
    let _ = (x - a) / (b - a);
}

fn main() {
    let _ = C(20.0).ratio(C(10.0));
}
