//! The methods that a quantity shares with its number, beside those of the number.

use std::collections::{BTreeMap, VecDeque};

use proptest::prelude::{any, proptest};
use units_core::prelude::*;

use crate::support::seeded;

const EDGES: [f64; 10] =
    [0.0, -0.0, 1.5, -7.25, 360.0, -360.0, 5e-324, f64::MAX, f64::NEG_INFINITY, f64::NAN];

#[track_caller]
fn assert_same(found: f64, expected: f64) {
    assert!(
        found.to_bits() == expected.to_bits() || found.is_nan() && expected.is_nan(),
        "{found}, not {expected}"
    );
}

#[test]
fn floats_agree_at_the_edges() {
    for a in EDGES {
        assert_same(m(a).signum(), a.signum());
        assert_eq!(m(a).is_sign_positive(), a.is_sign_positive());
        assert_eq!(m(-a).cast::<f32>().is_sign_negative(), ((-a) as f32).is_sign_negative());
        assert_eq!(m(a).is_infinite(), a.is_infinite());
        for b in EDGES {
            assert_same(m(a).copysign(s(b)).value(), a.copysign(b));
            assert_same(m(a).rem_euclid(m(b)).value(), a.rem_euclid(b));
        }
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn fractions_and_fused_products_agree() {
    for a in EDGES {
        assert_same(m(a).fract().value(), a.fract());
        let (sine, cosine) = deg(a).sin_cos();
        assert_same(sine, deg(a).sin());
        assert_same(cosine, deg(a).cos());
    }
    // 0.1 is 2^-54 / 10 more than a tenth, which a rounded product would lose.
    assert_eq!(mps(0.1).mul_add(s(10.0), m(-1.0)), m(2f64.powi(-54)));
}

#[test]
fn every_pair_of_bytes_agrees() {
    let length = Quantity::<Meter, i8>::new;
    for a in i8::MIN..=i8::MAX {
        assert_eq!(length(a).signum(), a.signum());
        assert_eq!(length(a).wrapping_neg().value(), a.wrapping_neg());
        assert_eq!(length(a).wrapping_abs().value(), a.wrapping_abs());
        for b in i8::MIN..=i8::MAX {
            assert_eq!(length(a).wrapping_add(length(b)).value(), a.wrapping_add(b));
            assert_eq!(length(a).wrapping_sub(length(b)).value(), a.wrapping_sub(b));
            assert_eq!(length(a).wrapping_mul(b).value(), a.wrapping_mul(b));
            if let Some(rest) = a.checked_rem_euclid(b) {
                assert_eq!(length(a).rem_euclid(length(b)).value(), rest);
            }
        }
    }
    assert_eq!(Quantity::<Meter, u128>::MAX.signum(), 1);
    assert_eq!(quantity!(127_i8 degC).wrapping_sub(quantity!(-1_i8 degC)), Quantity::<DeltaCelsius, i8>::MIN);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn interpolation_keeps_its_ends_and_stays_between_them(a in any::<f64>(), b in any::<f64>(), part in 0.0..1.0) {
        assert_eq!((C(a).lerp(C(b), 0.0), C(a).lerp(C(b), 1.0), C(a).lerp(C(a), part)), (C(a), C(b), C(a)));
        let between = C(a).lerp(C(b), part);
        assert_eq!(between.clamp(C(a), C(b)), between);
    }
}

#[test]
fn interpolation_spans_the_range_and_goes_past_its_ends() {
    assert_eq!(Length::MIN.lerp(Length::MAX, 0.5), m(0.0));
    assert_eq!([m(1.0).lerp(Length::INFINITY, 0.0), Length::INFINITY.lerp(m(1.0), 1.0)], [m(1.0); 2]);
    assert_eq!((m(1.0).lerp(m(3.0), 2.0), m(1.0).lerp(m(3.0), -1.0)), (m(5.0), m(-1.0)));
    assert_eq!(quantity!(0_f32 V).lerp(quantity!(4_f32 V), 0.25), quantity!(1_f32 V));
}

#[test]
fn the_mean_borrows() {
    let readings = vec![C(10.0), C(20.0), C(60.0)];
    assert_eq!(Quantity::mean(&readings), Some(C(30.0)));
    assert_eq!(Quantity::mean(&readings[1..]), Some(C(40.0)));
    assert_eq!(Quantity::mean(readings.iter().rev().filter(|reading| **reading < C(50.0))), Some(C(15.0)));
    assert_eq!(Quantity::mean(readings.iter().skip(3)), None);
    assert_eq!(Quantity::mean(&VecDeque::from(readings)), Some(C(30.0)));
    let rooms = BTreeMap::from([("hall", C(18.0)), ("bath", C(24.0))]);
    #[cfg(feature = "std")]
    assert_eq!(Quantity::mean(rooms.values()), Some(C(21.0)));
    assert_eq!(Quantity::mean(rooms.into_values()), Some(C(21.0)));
}
