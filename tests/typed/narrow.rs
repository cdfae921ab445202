//! Integer conversions work in 32, 64 or 128 bits, as their storage and their factor allow.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use units_core::prelude::*;

/// Checks every form against `(a*x + b) / c`, at both ends of each type and around zero.
macro_rules! check {
    ($from:ty, $to:ident, $line:expr) => {
        check!($from, $to, $line, i8 to_i8 u8 to_u8 i16 to_i16 u16 to_u16 i32 to_i32 u32 to_u32);
        check!($from, $to, $line, i64 to_i64 u64 to_u64 i128 to_i128 u128 to_u128);
    };
    ($from:ty, $to:ident, $line:expr, $($integer:ident $fit:ident)*) => {$(
        let [a, b, c] = $line.map(|term: i128| BigRational::from_integer(term.into()));
        let ends = (0..$integer::BITS).flat_map(|shift| [$integer::MIN >> shift, $integer::MAX >> shift]);
        for x in ends.chain(0..=100).chain($integer::MAX - 100..$integer::MAX) {
            let exact = (&a * BigRational::from_integer(x.into()) + &b) / &c;
            let given = Quantity::<$from, $integer>::new(x);
            let found = [given.checked_to_floor($to), given.checked_to_ceil($to), given.checked_to_nearest($to)];
            let wanted = [exact.floor(), exact.ceil(), exact.round()].map(|whole| whole.$fit());
            assert_eq!(found.map(|found| found.map(Quantity::value)), wanted, "{given}");
            assert_eq!(given.checked_to($to), found[0].filter(|_| exact.is_integer()), "{given}");
            assert_eq!([given.to_floor($to), given.to_ceil($to), given.to_nearest($to)].map(Result::ok), found);
            assert_eq!(given.try_to($to).ok(), given.checked_convert());
        }
    )*};
}

#[test]
fn factors_agree_with_rational_arithmetic() {
    check!(Millivolt, V, [1, 0, 1000]);
    check!(Volt, uV, [1_000_000, 0, 1]);
    check!(Pound, kg, [45_359_237, 0, 100_000_000]);
}

#[test]
fn offsets_agree_with_rational_arithmetic() {
    check!(Celsius, F, [9, 160, 5]);
    check!(Fahrenheit, C, [5, -160, 9]);
    check!(Kelvin, C, [100, -27_315, 100]);
}
