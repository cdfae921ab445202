//! Integer quantities: conversion, casts and arithmetic.

use std::collections::{BTreeSet, HashSet};

use num_rational::BigRational;
use num_traits::ToPrimitive;
use proptest::prelude::*;
use units_core::exact::{self, *};
use units_core::prelude::*;
use units_core::{Error, ErrorKind};

use crate::support::seeded;

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn every_primitive_integer_is_storage() {
    macro_rules! check {
        ($($integer:ty)*) => {$(
            let side = Quantity::<Foot, $integer>::new(2);
            assert_eq!((3 * side + side * 2 - side / 2).try_to(inch).unwrap().value(), 108);
            assert_eq!((side * side).to_string(), "4 ft2");
            for end in [Quantity::<Foot, $integer>::MIN, Quantity::MAX] {
                assert_eq!((end.to_string().parse(), end.try_to(ft)), (Ok(end), Ok(end)));
            }
            assert_eq!(kind(Quantity::<Foot, $integer>::MAX.try_to(inch)), ErrorKind::Overflow);
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn integers_are_ordered_and_hashed() {
    let lengths = [INCH, METER, 254 * MILLIMETER / 10];
    assert_eq!(HashSet::from(lengths).len(), 2);
    assert_eq!(BTreeSet::from(lengths).last(), Some(&METER));
    assert_eq!((INCH.max(METER), (-INCH).abs(), METER.clamp(IOTA, FOOT)), (METER, INCH, FOOT));
}

#[test]
fn a_result_that_fits_never_overflows_on_the_way() {
    assert_eq!(quantity!(50_000_000_000_000_000_i64 ft).try_to(m).unwrap().value(), 15_240_000_000_000_000);
    assert_eq!(quantity!(313_150_i32 mK).to_nearest(K).unwrap().value(), 313);
    assert_eq!(quantity!(313_150_i32 mK).try_to(C).unwrap().value(), 40);
    assert_eq!(kind(quantity!(313_150_i32 mK).try_to(K)), ErrorKind::Inexact);
    assert_eq!(quantity!(100_u8 C).try_to(F).unwrap().value(), 212);
    assert_eq!(
        Quantity::<Foot, i128>::new(i128::MAX / 1250 * 1250).try_to(m).unwrap().value(),
        i128::MAX / 1250 * 381
    );
    assert_eq!(kind(quantity!(0_u8 F).to_nearest(C)), ErrorKind::Overflow);
}

#[test]
fn rounding_conversions_do_what_they_are_named() {
    for (millimeters, floor, ceil, nearest) in
        [(15, 1, 2, 2), (14, 1, 2, 1), (-15, -2, -1, -2), (-14, -2, -1, -1), (20, 2, 2, 2)]
    {
        let length = Quantity::<Millimeter, i16>::new(millimeters);
        let found = [length.to_floor(cm), length.to_ceil(cm), length.to_nearest(cm)];
        assert_eq!(found.map(|length| length.unwrap().value()), [floor, ceil, nearest]);
    }
}

#[test]
fn an_irrational_factor_is_exact_only_for_zero() {
    assert_eq!(quantity!(0_i32 deg).try_to(rad).unwrap().value(), 0);
    assert_eq!(kind(quantity!(180_i32 deg).try_to(rad)), ErrorKind::Inexact);
    assert_eq!(quantity!(180_i32 deg).to_nearest(mrad).unwrap().value(), 3142);
    assert_eq!(quantity!(2_i32 turn).try_to(deg).unwrap().value(), 720);
}

#[test]
fn checked_and_saturating_arithmetic_stop_at_the_ends() {
    let (high, one) = (quantity!(32_767_i16 mV), quantity!(1_i16 mV));
    assert_eq!(
        (high.checked_add(one), high.checked_sub(one), high.saturating_add(one)),
        (None, Some(high - one), high)
    );
    assert_eq!(
        ((-high).saturating_sub(high).value(), high.checked_mul(2), high.saturating_mul(2)),
        (i16::MIN, None, high)
    );
    assert_eq!(
        (high.checked_div(0), high.checked_div(one)),
        (None, Some(Quantity::<Scalar, _>::new(32_767)))
    );
    assert_eq!(
        ((-high - one).checked_neg(), (-high - one).checked_abs(), (-one).checked_abs()),
        (None, None, Some(one))
    );
    assert_eq!(quantity!(20_i8 C).checked_sub(quantity!(25_i8 C)), Some(quantity!(-5_i8 delta_C)));
}

#[test]
fn casts_are_exact_or_fail() {
    assert_eq!(
        (quantity!(300_i32 mV).try_cast(), mV(-3.0).try_cast()),
        (Ok(quantity!(300_u16 mV)), Ok(quantity!(-3_i8 mV)))
    );
    let refused = [mV(300.0), mV(-1.0), mV(f64::INFINITY), mV(f64::NAN), mV(1e300), mV(0.5), mV(1e-300)]
        .map(|x| kind(x.try_cast::<u8>()));
    assert_eq!(refused[..5], [ErrorKind::Overflow; 5]);
    assert_eq!(refused[5..], [ErrorKind::Inexact; 2]);
    assert_eq!((METER.widen::<i128>().value(), METER.cast::<f64>().to(m)), (9_000_000_000, m(1.0)));
}

#[test]
fn a_run_time_quantity_fills_an_integer_as_its_decimal() {
    assert_eq!(parse("3.3 V").unwrap().try_into(), Ok(quantity!(3300_i16 mV)));
    assert_eq!(kind(Quantity::<Volt, i16>::try_from(parse("3.3 V").unwrap())), ErrorKind::Inexact);
    assert_eq!(kind(Quantity::<Volt, i16>::try_from(parse("3 A").unwrap())), ErrorKind::DimensionMismatch);
}

#[test]
fn the_constants_have_their_defined_sizes() {
    assert_eq!(
        [METER, INCH, POINT, MILE].map(Quantity::value),
        [9_000_000_000, 228_600_000, 3_175_000, 14_484_096_000_000]
    );
    assert_eq!(
        [KILOGRAM, POUND, OUNCE].map(Quantity::value),
        [3_200_000_000_000, 1_451_495_584_000, 90_718_474_000]
    );
    assert_eq!(
        [KELVIN, ZERO_CELSIUS, ZERO_FAHRENHEIT].map(Quantity::value),
        [90_000, 24_583_500, 22_983_500]
    );
    assert_eq!(
        ("5lb 3oz".parse(), "373.15K".parse()),
        (Ok(5 * POUND + 3 * OUNCE), Ok(ZERO_CELSIUS + 100 * KELVIN))
    );
}

#[test]
fn failures_give_the_position() {
    let error = "  0.1nm".parse::<exact::Length>().unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Inexact, 2..7));
    assert_eq!(
        error.to_string(),
        r#"the value is not a whole number of "iota": use a smaller unit, or round it"#
    );
    assert_eq!("1 ly".parse::<exact::Length<i128>>().unwrap().value(), 9_460_730_472_580_800 * 9_000_000_000);
    assert_eq!(kind("-1 K".parse::<exact::Temperature>()), ErrorKind::OutOfRange);
    assert_eq!(("-1 delta_C".parse(), "-40 F".parse()), (Ok(-KELVIN), Ok(quantity!(-40_i8 C))));
    assert_eq!("1/3 ft 1/3 in".parse(), Ok(13 * INCH / 3));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn conversion_agrees_with_rational_arithmetic(bits: i128, shift in 0..127) {
        let value = bits >> shift;
        let ratio = |top: i128, bottom: i128| BigRational::new(top.into(), bottom.into());
        let celsius = (ratio(value, 1) - ratio(32, 1)) * ratio(5, 9);
        let given = Quantity::<Fahrenheit, _>::new(value);
        prop_assert_eq!(given.to_floor(C).ok().map(Quantity::value), celsius.floor().to_i128());
        prop_assert_eq!(given.try_to(C).is_ok(), celsius.is_integer());

        let grams = ratio(value, 1) * ratio(45_359_237, 100_000);
        let given = Quantity::<Pound, _>::new(value);
        prop_assert_eq!(given.to_ceil(g).ok().map(Quantity::value), grams.ceil().to_i128());
        prop_assert_eq!(given.to_nearest(g).ok().map(Quantity::value), grams.round().to_i128());
    }
}
