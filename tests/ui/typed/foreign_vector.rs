use units_core::prelude::*;

/// A vector of a version that is not supported is like any unknown type.
#[derive(Clone, Copy)]
struct Vec3;

fn main() {
    let way = Quantity::<Meter, _>::new(Vec3);
    let _ = way.to(km);
    let _ = s(1.0) * way;
}
