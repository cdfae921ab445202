//! Half exponents in types, macros and at run time.

use units_core::ErrorKind;
use units_core::prelude::*;

#[test]
fn equal_units_are_one_type() {
    let root = Hz(4.0).pow_ratio::<1, 2>();
    let frequency: Quantity<Hertz> = root * root;
    assert_eq!(frequency, Hz(4.0));
    assert_eq!(root, quantity!(2 Hz^(1/2)));
    assert_eq!(root, s(0.25).pow_ratio::<-1, 2>());
    assert_eq!(root.pow::<2>(), Hz(4.0));
    assert_eq!(root / root, Quantity::<Scalar>::new(1.0));
    assert_eq!(root.recip(), quantity!(0.5 s^(1/2)));
    assert_eq!(quantity!(4 nV/Hz^(1/2)) * Hz(1e4).pow_ratio::<1, 2>(), quantity!(400 nV));
    assert_eq!(quantity!(3 V/Hz^(1/2)) * root, V(6.0));
    assert_eq!(quantity!(3 V/Hz^(1/2)).pow::<2>(), quantity!(9 V^2/Hz));
    assert_eq!(quantity!(2 kW^(1/2)*h^(3/2)) * quantity!(3 kW^(1/2)/h^(1/2)), kWh(6.0));
    assert_eq!(quantity!(8 ft^(3/2)).cbrt(), quantity!(2 ft^(1/2)));
}

/// The types and the run-time units do their arithmetic in different ways, so each checks the other.
#[test]
fn a_fraction_need_not_be_in_lowest_terms() {
    macro_rules! powers {
        ($([$($from:tt)*] $top:literal $bottom:literal [$($to:tt)*];)*) => {$(
            assert_eq!(quantity!(1 $($from)*).pow_ratio::<$top, $bottom>(), quantity!(1 $($to)*));
            assert_eq!(<unit!($($from)*)>::ANY.checked_pow_ratio($top, $bottom), Ok(<unit!($($to)*)>::ANY));
        )*};
    }
    powers! {
        [m] 2 4 [m^(1/2)];
        [m] 16 32 [m^(1/2)];
        [m] 1 -2 [m^(-1/2)];
        [m] -3 -2 [m^(3/2)];
        [m] 31 2 [m^(31/2)];
        [m] -32 2 [m^-16];
        [m] 7 7 [m];
        [m] 3 1 [m3];
        [m] 0 5 [m/m];
        [m/m] 4 5 [m/m];
        [m^2] 1 4 [m^(1/2)];
        [m^12] 2 3 [m^8];
        [m^16] 31 32 [m^(31/2)];
        [m^(1/2)] 32 1 [m^16];
        [ft^(-31/2)] 30 31 [ft^-15];
        [ft^5/h^10] 3 10 [ft^(3/2)/h^3];
        [J/kg] 1 2 [m/s];
        [N*A*K*mol*km/lb] 1 2 [(N*A*K*mol*km/lb)^(1/2)];
    }
}

#[test]
fn a_power_that_does_not_exist_is_an_error() {
    let kind =
        |text: &str, top, bottom| parse(text).unwrap().checked_pow_ratio(top, bottom).unwrap_err().kind();
    assert_eq!(kind("1 m", 1, 3), ErrorKind::Inexact);
    assert_eq!(kind("1 m^(1/2)", 1, 2), ErrorKind::Inexact);
    assert_eq!(kind("1 m", 1, i32::MIN), ErrorKind::Inexact);
    assert_eq!(kind("1 m", 33, 2), ErrorKind::Limit);
    assert_eq!(kind("1 m", i32::MIN, -1), ErrorKind::Limit);
    assert_eq!(kind("1 m", 1, 0), ErrorKind::InvalidNumber);
    assert_eq!(kind("1 degC", 1, 2), ErrorKind::Point);
    for odd in ["4 m", "4 m^3", "4 m^(1/2)", "4 km*m"] {
        assert_eq!(parse(odd).unwrap().checked_sqrt().unwrap_err().kind(), ErrorKind::Inexact);
    }
}

/// Each sum and difference with the ends of the range, zero and the steps between them.
#[test]
fn exponents_add_across_the_range() {
    macro_rules! sums {
        ($($a:literal [$($b:literal)*])*) => {$($(
            let (a, b) = (ft(1.0).pow_ratio::<$a, 2>(), ft(1.0).pow_ratio::<$b, 2>());
            let exponent = AnyQuantity::from(a * b).unit().dimension().exponent_f64("length");
            assert_eq!(exponent, f64::from($a + $b) / 2.0);
            assert_eq!(a * b / b, a);
        )*)*};
    }
    sums! {
        -32 [0 1 2 15 31 32]
        -31 [-1 1 2 16 30 31 32]
        -15 [-17 -16 -1 14 15 16 31]
        -1 [-31 -30 -1 0 1 2 31 32]
        1 [-32 -31 -2 -1 1 30 31]
        17 [-32 -19 -17 -1 14 15]
        31 [-32 -31 -30 -1 0 1]
        32 [-32 -31 -1]
    }
}
