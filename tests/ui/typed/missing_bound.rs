use units_core::prelude::*;

fn total<U: Linear>(rate: Quantity<U>, time: Time) {
    let _ = rate * time;
    let _ = rate / time;
    let _ = rate.pow::<2>();
}

fn main() {}
