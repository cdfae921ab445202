//! `parse_among`.

use proptest::prelude::*;
use units_core::prelude::*;
use units_core::{Error, ErrorKind, prelude_f32};

use crate::support::seeded;

fn supply(text: &str) -> Result<i16, Error> {
    Quantity::<Millivolt, i16>::parse_among(text, (V, mV, uV)).map(Quantity::value)
}

#[test]
fn every_form_of_a_plain_number_is_read() {
    let zeros = format!("{0}3.3{0} V", "0".repeat(500));
    let texts =
        ["3.3 V", "3.3V", " +3300 mV\r\n", "33e2mV", ".0033E+3 V", "3300. mV", "3.3\u{202F}V", &zeros];
    for text in texts {
        assert_eq!(supply(text), Ok(3300), "{text}");
    }
    assert_eq!(["-32.768 V", "−1 V", "-0 V", "0e99999999999 V"].map(supply), [-32768, -1000, 0, 0].map(Ok));
}

#[test]
fn labels_are_ascii_or_unicode() {
    assert_eq!(["2000 uV", "2000 \u{B5}V", "2000 \u{3BC}V"].map(supply), [2; 3].map(Ok));
    for text in ["5 ohm", "5 \u{3A9}", "5 \u{2126}"] {
        assert_eq!(Quantity::parse_among(text, (ohm,)), Ok(quantity!(5_u8 ohm)));
    }
    assert_eq!(Quantity::parse_among("212°F", (C, F)), Ok(quantity!(100_i8 C)));
    assert_eq!(Quantity::parse_among("2eV", (J, eV)), Ok(eV(2.0)));
    assert_eq!(Quantity::parse_among("9 m/s²", (m_s2,)), Ok(m_s2(9.0)));
}

#[test]
fn any_factory_names_a_unit() {
    let read = Quantity::parse_among("1.5 km", (prelude_f32::m, prelude_f32::km, ft));
    assert_eq!(read, Ok(prelude_f32::m(1500.0)));
    assert_eq!(Quantity::parse_among("120 m/min", (unit!(m / min), kmh)), Ok(mps(2.0)));
    let twelve = (nm, um, mm, cm, dm, m, km, mil, inch, ft, yd, mi);
    assert_eq!(Quantity::parse_among("1 mi", twelve), Ok(quantity!(1_609_344_u32 mm)));
}

#[test]
fn a_failure_has_its_kind_and_its_place() {
    use ErrorKind::*;
    let long = "1".repeat(1030);
    for (text, kind, span) in [
        (" ", Empty, 0..1),
        ("V", InvalidNumber, 0..1),
        ("- 1 V", InvalidNumber, 0..5),
        ("1,200 mV", InvalidNumber, 0..8),
        ("1 200 mV", InvalidNumber, 0..8),
        ("1.2.3 V", InvalidNumber, 0..7),
        ("1/2 V", InvalidNumber, 0..5),
        ("NaN V", InvalidNumber, 0..5),
        (" 33 ", MissingUnit, 1..3),
        ("3 kV", UnknownUnit, 2..4),
        ("3 MV", UnknownUnit, 2..4),
        ("3 V 2 mV", UnknownUnit, 2..8),
        ("3e V", UnknownUnit, 1..4),
        ("3.3001 V", Inexact, 0..8),
        ("1e-99999 V", Inexact, 0..10),
        ("32.768 V", Overflow, 0..8),
        ("1e99999 V", Overflow, 0..9),
        ("inf V", Overflow, 0..5),
        (&long, Limit, 1024..1030),
    ] {
        let error = supply(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}

#[test]
fn messages_name_the_units_and_the_type() {
    assert_eq!(
        ["3", "40 V"].map(|text| supply(text).unwrap_err().to_string()),
        [
            "the number has no unit: write one of V, mV, uV",
            r#"the value in "mV" does not fit in i16: use a wider type or a larger unit"#
        ]
    );
    let long =
        (unit!(mi / min), unit!(yd / min), unit!(ft / min), unit!(in/min), unit!(km / min), unit!(cm / min));
    let (first, second, third, fourth, fifth, sixth) = long;
    let units =
        (first, second, third, fourth, fifth, sixth, unit!(mm / min), unit!(um / min), unit!(nm / min));
    assert!(Velocity::parse_among("1 kg", units).unwrap_err().to_string().ends_with("min, …"));
}

#[test]
fn an_integer_temperature_ends_at_absolute_zero() {
    let read = |text| Quantity::<Millikelvin, i32>::parse_among(text, (C, K, delta_F));
    assert_eq!(["-273.15 C", "-9 delta_F"].map(|text| read(text).unwrap().value()), [0, -5000]);
    for text in ["-273.151 C", "-273.15000000000000000000000000000000000000000001 C", "-1e-9 K"] {
        assert_eq!(read(text).unwrap_err().kind(), ErrorKind::OutOfRange);
    }
}

#[test]
fn floats_are_rounded_once() {
    assert_eq!(Quantity::parse_among("32 F", (F,)), Ok(C(0.0)));
    assert_eq!(Quantity::parse_among("-inf ft", (ft,)), Ok(m(f64::NEG_INFINITY)));
    // 2^53 + 1 is halfway between two floats.
    assert_eq!(Quantity::parse_among("9007199254740.993 km", (km,)), Ok(m(9_007_199_254_740_992.0)));
    let above = format!("9007199254740.993{}1 km", "0".repeat(60));
    assert_eq!(Quantity::parse_among(&above, (km,)), Ok(m(9_007_199_254_740_994.0)));
}

#[test]
fn floats_are_read_to_both_ends_of_their_range() {
    let read = |text| Length::parse_among(text, (km, mm)).map(Quantity::value).map_err(|error| error.kind());
    // The smallest float is 2^-1074, or 4.9406564584124654e-324, and half of it rounds to zero.
    assert_eq!(read("2.4703282292062328e-321 mm"), Ok(5e-324));
    assert_eq!(["2.4703282292062327e-321 mm", "1e-99999 km"].map(read), [Err(ErrorKind::OutOfRange); 2]);
    assert_eq!(read("1.7976931348623158e305 km"), Ok(f64::MAX));
    assert_eq!(["1.7976931348623159e305 km", "1e99999 mm"].map(read), [Err(ErrorKind::Overflow); 2]);
}

/// Short numbers are often whole in the target, and long ones reach the ends of every type.
const NUMBER: &str = concat!(
    r"-?([0-9]{1,3}(\.[0-9]?0{0,3})?|[0-9]{1,3}e-?[0-9]{1,2}|[0-9]{0,42}\.[0-9]{1,42}|[0-9]{1,42}",
    r"|[0-9]{1,20}e-?[0-9]{1,3}|273\.150{0,20}[0-9]|459\.67)"
);

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_full_reader_gives_the_same(number in NUMBER) {
        macro_rules! check {
            ($($target:ty: $($unit:ident)*;)*) => {$(
                check!(@each $target, ($($unit,)*), [$(AnyUnit::of($unit)),*], i8 u8 i16 u32 i64 u128 f32 f64);
            )*};
            (@each $target:ty, $units:expr, $labels:expr, $($number:ty)*) => {$(
                for unit in $labels {
                    let text = format!("{number} {unit:#}");
                    let shown = |read: Result<Quantity<$target, $number>, Error>| {
                        read.map(|read| format!("{read:?}")).map_err(|error| (error.kind(), error.span()))
                    };
                    let (found, wanted) = (shown(Quantity::parse_among(&text, $units)), shown(text.parse()));
                    prop_assert_eq!(found, wanted, "{} as {}", text, stringify!($number));
                }
            )*};
        }
        // Its factor to kilograms outgrows 128 bits.
        let huge = unit!(Qg*Qm/m);
        check! {
            Millivolt: V mV;
            Millimeter: inch km nm;
            Celsius: C F K mK;
            Fahrenheit: C R;
            Milliradian: deg rad;
            Kilogram: lb huge;
        }
    }

    #[test]
    fn no_text_panics_or_is_misread(text in r"[-+0-9 .,eE]{0,8}(\PC{0,2}|m?V)") {
        match supply(&text) {
            Ok(value) => prop_assert_eq!(text.parse(), Ok(Quantity::<Millivolt, _>::new(value))),
            Err(error) => prop_assert!(text.get(error.span()).is_some()),
        }
    }
}
