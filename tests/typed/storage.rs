//! What the operators infer, though each also takes storage of other crates.
#![cfg(any(feature = "std", feature = "libm"))]

use units_core::prelude::*;
use units_core::{Float, Number};

#[test]
fn either_side_of_a_sum_gives_the_other_its_storage() {
    let single = quantity!(2_f32 m);
    assert_eq!((m(4.0) + Quantity::ZERO).value().sqrt(), 2.0);
    assert_eq!((m(6.0) - single.cast()).value().sqrt(), 2.0);
    assert_eq!((m(6.0) % single.cast()).value().sqrt(), 0.0);
    let mut total = m(2.0);
    total += single.cast();
    assert_eq!(total, m(4.0));
}

/// With these features a plain left side has had several impls from the start.
#[test]
#[cfg(not(any(feature = "ndarray", feature = "num-complex")))]
fn a_plain_operand_gives_the_other_its_storage() {
    let single = quantity!(2_f32 m);
    let mut total = Quantity::<Meter, _>::ZERO;
    total += m(4.0);
    assert_eq!(total.value().sqrt(), 2.0);
    assert_eq!((single.cast() + m(2.0)).value().sqrt(), 2.0);
    assert_eq!((m(8.0) / single.cast()).value().sqrt(), 2.0);
    let speed: Velocity = quantity!(3_u8 m).cast() / s(2.0);
    assert_eq!(speed, mps(1.5));
    assert_eq!((8.0_f64 / single.cast()).value().sqrt(), 2.0);
}

#[test]
fn a_quotient_gives_its_operands_their_storage() {
    let speed: Quantity<MeterPerSecond, f32> =
        Quantity::<Meter, _>::new(3.0) / Quantity::<Second, _>::new(2.0);
    assert_eq!(speed.value(), 1.5);
}

#[test]
fn generic_code_needs_no_further_bound() {
    fn rate<T: Number>(way: Quantity<Meter, T>, time: Quantity<Second, T>) -> Quantity<MeterPerSecond, T> {
        let mut twice = way + way % way - Quantity::ZERO;
        twice += way;
        twice / time
    }
    fn root<T: Float>(area: Quantity<SquareMeter, T>) -> Quantity<Meter, T> {
        area.pow::<2>().sqrt().sqrt().recip().recip()
    }
    assert_eq!(rate(quantity!(3_u8 m), quantity!(2_u8 s)).value(), 3);
    assert_eq!(root(m2(4.0)), m(2.0));
}
