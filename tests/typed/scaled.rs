//! Integers that are converted before they are cut: `mul_to`, `div_to` and `as` in `quantity!`.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use proptest::prelude::*;
use units_core::ErrorKind;
use units_core::prelude::*;

use crate::support::seeded;

mod my {
    units_core::units!("examples/units.toml");
}

fn big(value: impl Into<i128>) -> BigRational {
    BigRational::from_integer(value.into().into())
}

/// Compares both methods with exact fractions, for numbers of every length.
macro_rules! against_fractions {
    ($($name:ident $integer:ident $cut:ident;)*) => {proptest! {
        #![proptest_config(seeded(500))]
        $(#[test]
        fn $name(a: $integer, b: $integer, shifts in [0..$integer::BITS, 0..$integer::BITS]) {
            let (a, b) = (a >> shifts[0], b >> shifts[1]);
            let product = quantity!((a) in).mul_to(quantity!((b) ft), cm2);
            let expected = (big(a) * big(b) * big(254 * 3048) / big(10_000)).to_integer().$cut();
            prop_assert_eq!(product.ok().map(Quantity::value), expected);

            let quotient = quantity!((a) mi).div_to(quantity!((b) h), mps);
            let expected = (b != 0).then(|| big(a) * big(1_609_344) / big(b) / big(3_600_000));
            prop_assert_eq!(quotient.ok().map(Quantity::value), expected.and_then(|exact| exact.to_integer().$cut()));
        })*
    }};
}

against_fractions! {
    bytes_agree_with_fractions i8 to_i8;
    words_agree_with_fractions u32 to_u32;
    long_words_agree_with_fractions i64 to_i64;
    the_longest_agree_with_fractions i128 to_i128;
}

#[test]
fn a_failure_has_its_kind() {
    let power = quantity!(140_u16 W);
    assert_eq!(power.div_to(quantity!(0_u16 mV), mA).unwrap_err().kind(), ErrorKind::InvalidNumber);
    assert_eq!(power.div_to(quantity!(1_u16 mV), mA).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(
        Quantity::<Meter, i8>::MIN.div_to(quantity!(-1_i8 s), mps).unwrap_err().kind(),
        ErrorKind::Overflow
    );
}

#[test]
fn an_offset_or_an_irrational_factor_comes_before_the_cut() {
    // 272.5 K is -0.65 °C, and 270.5 K is -2.65 °C.
    let celsius = |heat: i32| quantity!((heat) J).div_to(quantity!(2_i32 J/K), C).unwrap().value();
    assert_eq!([545, 541, 601].map(celsius), [0, -2, 27]);
    assert_eq!(quantity!(1000_i32 turn).div_to(quantity!(-2_i32 s), rad_s).unwrap().value(), -3141);
}

#[test]
fn a_constant_is_written_in_any_unit() {
    macro_rules! millivolts {
        ($volts:literal) => { quantity!($volts V as mV) };
    }
    const LIMITS: [Quantity<Millivolt, i16>; 3] =
        [quantity!(20_i16 V as mV), millivolts!(-32_i16), quantity!(0x10_i16 V as mV)];
    const SINGLE: Quantity<Fahrenheit, f32> = quantity!(100_f32 "°C" as "°F");
    const DOUBLE: Length = quantity!(3 ft as m);
    assert_eq!(LIMITS.map(Quantity::value), [20_000, -32_000, 16_000]);
    assert_eq!((SINGLE.value(), DOUBLE), (212.0, m(0.9144)));

    assert_eq!(quantity!(-40_i8 C as F), quantity!(-40_i8 F));
    assert_eq!(quantity!(-128_i8 m as m).value(), i8::MIN);
    assert_eq!(quantity!(0_u8 deg as rad).value(), 0);
    assert_eq!(quantity!(36_u8 km/h as m/s), quantity!(10_u8 m/s));
    assert_eq!(quantity!(2_u32 my::smoot as in), quantity!(134_u32 in));
    assert_eq!(
        quantity!(300_000_000_000_000_000_000_000_000_000_000_000_u128 m as mm).value(),
        3 * 10_u128.pow(38)
    );
    let width = 2.5_f32;
    assert_eq!(quantity!((width) km as m).value(), 2500.0);
}

#[test]
fn the_attosecond_keeps_its_symbol() {
    assert_eq!(quantity!(2 as), quantity!(2 "as"));
    assert_eq!(quantity!(2 m/as*kg), quantity!(2 "kg*m/as"));
    assert_eq!(quantity!(2_u32 fs as as), quantity!(2000_u32 as));
    assert_eq!(quantity!(2000_u32 as as fs), quantity!(2_u32 fs));
}
