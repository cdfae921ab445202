//! Roots against exact arithmetic: the powers of the floats around a result must enclose the truth.

use num_rational::BigRational;
use proptest::prelude::*;
use units_core::prelude::*;

use crate::support::seeded;

fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).unwrap()
}

fn ratio(top: i64, bottom: i64) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

/// Whether `found` is less than a step from the root of `power` of that degree.
fn is_within_an_ulp(found: f64, degree: i32, power: &BigRational) -> bool {
    exact(found.next_down()).pow(degree) < *power && *power < exact(found.next_up()).pow(degree)
}

/// The square of the factor from ksi·√in to MPa·√m, by the definitions of the pound, g and the inch.
fn toughness_squared() -> BigRational {
    let inch = ratio(254, 10_000);
    let ksi = ratio(45_359_237, 100_000_000) * ratio(980_665, 100_000) / inch.pow(2) / ratio(1000, 1);
    ksi.pow(2) * inch
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_conversion_is_within_an_ulp(digits in 1.0..10.0_f64, decade in -200..200) {
        let x = digits * 10_f64.powi(decade);
        let (from, square) = (quantity!((x) ksi*in^(1/2)), exact(x).pow(2));
        let there = from.to(unit!(MPa*m^(1/2)));
        prop_assert!(is_within_an_ulp(there.value(), 2, &(&square * toughness_squared())));
        prop_assert_eq!(AnyQuantity::from(from).to(<unit!(MPa*m^(1/2))>::ANY), Ok(there.into()));
        let back = quantity!((x) MPa*m^(1/2)).to(unit!(ksi*in^(1/2)));
        prop_assert!(is_within_an_ulp(back.value(), 2, &(&square / toughness_squared())));
        let steep = quantity!((x) ft^(-31/2)).to(unit!(m^(-31/2)));
        prop_assert!(is_within_an_ulp(steep.value(), 2, &(square / ratio(3048, 10_000).pow(31))));
    }

    #[test]
    fn a_whole_number_converts_to_the_nearest_float(n in 1..=1_000_000_i32) {
        let found = quantity!((f64::from(n)) ksi*in^(1/2)).to(unit!(MPa*m^(1/2))).value();
        let midway = |other: f64| ((exact(found) + exact(other)) / ratio(2, 1)).pow(2);
        let truth = ratio(n.into(), 1).pow(2) * toughness_squared();
        prop_assert!(midway(found.next_down()) < truth && truth < midway(found.next_up()));
    }

    #[test]
    fn a_fractional_power_is_within_two_ulp(digits in 1.0..10.0_f64, decade in -60..60, top in -4..=4, bottom in 2..=7) {
        prop_assume!(top % bottom != 0);
        let x = digits * 10_f64.powi(decade);
        let found = AnyQuantity::new(x, Scalar::ANY).checked_pow_ratio(top, bottom).unwrap().value();
        let near = [found.next_down(), found, found.next_up()];
        prop_assert!(near.iter().any(|near| is_within_an_ulp(*near, bottom, &exact(x).pow(top))));
    }
}

#[test]
fn a_power_that_is_a_float_is_exact() {
    assert_eq!(m3(1e30).pow_ratio::<2, 3>().value(), 1e20);
    assert_eq!(quantity!(1e10 m^5).pow_ratio::<1, 5>(), m(100.0));
    assert_eq!(m(4.0).pow_ratio::<-3, 2>().value(), 0.125);
    assert_eq!(quantity!(16_f32 m2).pow_ratio::<3, 4>().value(), 8.0);
}

#[test]
fn only_an_odd_root_takes_a_negative_value() {
    assert_eq!(m3(-8.0).pow_ratio::<2, 3>(), m2(4.0));
    assert_eq!(m3(-8.0).pow_ratio::<10, 6>().value(), -32.0);
    assert_eq!(m(-2.0).pow_ratio::<4, 2>(), m2(4.0));
    assert!(m(-4.0).pow_ratio::<1, 2>().is_nan() && m(-4.0).pow_ratio::<3, 2>().is_nan());
    assert_eq!(m(0.0).pow_ratio::<-1, 2>().value(), f64::INFINITY);
    assert_eq!(m3(f64::INFINITY).pow_ratio::<-2, 3>().value(), 0.0);
    assert!(m3(f64::NAN).pow_ratio::<2, 3>().is_nan());
}
