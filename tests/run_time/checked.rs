//! `AnyUnit`, `AnyQuantity`, `Converter` and `convert`.

use std::cmp::Ordering;
use std::collections::HashSet;

use units_core::prelude::*;
use units_core::{Catalog, Converter, Error, ErrorKind};

fn any(text: &str) -> AnyQuantity {
    parse(text).unwrap()
}

fn message<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn arithmetic_follows_the_typed_rules() -> Result<(), Error> {
    assert_eq!(any("2 m").checked_add(any("3 m"))?, any("5 m"));
    assert_eq!(any("2 kg*m/s^2").checked_sub(any("3 N"))?, any("-1 N"));
    assert_eq!(any("2 kW").checked_mul(any("3 h"))?.to_string(), "6 kWh");
    assert_eq!(any("6 km").checked_div(any("3 km"))?.to_string(), "2 scalar");
    assert_eq!(any("-2 ft").checked_abs()?.checked_scale(2.0)?.checked_neg()?.checked_pow(2)?, any("16 ft2"));
    assert_eq!(any("1 m").checked_cmp(any("2 m"))?, Ordering::Less);
    assert_eq!(f64::try_from(any("1 km/m"))?, 1000.0);
    Ok(())
}

#[test]
#[cfg(any(feature = "std", feature = "libm"))]
fn roots_need_whole_exponents() {
    assert_eq!(
        (any("4 km2/s2").checked_sqrt(), any("8 m3").checked_cbrt()),
        (Ok(any("2 km/s")), Ok(any("2 m")))
    );
    assert_eq!(
        message(any("4 ha").checked_sqrt()),
        r#"the square root of "ha" has no whole exponents: convert to a unit that is such a power first"#
    );
}

#[test]
fn mismatches_name_the_cause() {
    assert_eq!(message(any("1 m").checked_add(any("1 s"))), r#"cannot add "m" and "s": length is not time"#);
    assert_eq!(message(any("1 m").checked_add(any("1 km"))), r#"cannot add "m" and "km": convert first"#);
    assert_eq!(
        message(any("1 J").checked_cmp(any("1 N"))),
        r#"cannot compare "J" and "N": energy is not force"#
    );
    assert_eq!(message(Length::try_from(any("1 kg"))), r#"cannot convert "kg" to "m": mass is not length"#);
    assert!(AnyQuantity::from(m(f64::NAN)).checked_cmp(any("1 m")).is_err());
    assert_eq!(Quantity::<Meter, f32>::try_from(any("1e300 m")).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn points_follow_the_typed_rules() {
    assert_eq!(any("30 C").checked_sub(any("20 C")), Ok(any("10 delta_C")));
    assert_eq!(any("30 C").checked_add(any("2 delta_C")), Ok(any("32 C")));
    assert_eq!(any("2 delta_C").checked_add(any("30 C")), Ok(any("32 C")));
    assert_eq!(any("2 delta_C").checked_mul(any("3 J/K")), Ok(any("6 J")));
    let point = any("20 C");
    let refused = [
        point.checked_add(point),
        point.checked_scale(2.0),
        point.checked_mul(any("1 m")),
        any("1 m").checked_div(point),
        point.checked_pow(1),
        any("1 delta_C").to(point.unit()),
        any("1 delta_C").checked_sub(point),
    ];
    assert_eq!(refused.map(|result| result.unwrap_err().kind()), [ErrorKind::Point; 7]);
}

#[test]
fn units_multiply_and_take_prefixes() -> Result<(), Error> {
    let speed = AnyUnit::of(m).with_prefix("k")?.checked_div(AnyUnit::of(h))?;
    assert_eq!((speed, speed.name().to_string().as_str()), (AnyUnit::of(kmh), "kilometer per hour"));
    assert_eq!(speed.checked_pow(-2)?.checked_mul(AnyUnit::of(km2))?.to_string(), "h^2");
    assert_eq!(HashSet::from([speed, AnyUnit::of(kmh), "km/hr".parse()?]).len(), 1);
    assert_eq!(AnyUnit::of(ft).with_prefix("k").unwrap_err().kind(), ErrorKind::UnknownUnit);
    assert_eq!(speed.checked_pow(i32::MIN).unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn the_catalog_fills_a_menu() {
    let speeds: Vec<_> = Catalog::BUILT_IN.units_of(Knot::DIMENSION).map(|unit| unit.to_string()).collect();
    assert!(["m/s", "km/h", "mph", "kn"].iter().all(|label| speeds.iter().any(|listed| listed == label)));
    assert!(!speeds.contains(&"m".into()) && Catalog::BUILT_IN.units().count() > 250);
}

#[test]
fn a_converter_gives_the_typed_bits() -> Result<(), Error> {
    let values: Vec<f64> = (0..100).map(|index| f64::from(index) * 1.37 - 40.0).collect();
    macro_rules! check {
        ($($from:ident $to:ident),*) => {$(
            let mut column = values.clone();
            Converter::new(AnyUnit::of($from), AnyUnit::of($to))?.convert_slice(&mut column);
            assert_eq!(column, values.iter().map(|value| $from(*value).to($to).value()).collect::<Vec<_>>());
        )*};
    }
    check!(ft m, km m, F C);
    assert!(Converter::new(AnyUnit::of(m), AnyUnit::of(s)).is_err());
    Ok(())
}

#[test]
fn convert_takes_names_reciprocals_and_turns() {
    let cases = [
        (100.0, "km/h", "mph", 62.1371192237334),
        (1.0, "m/s", "yd/h", 3937.0078740157483),
        (2.0, "Hz", "ms", 500.0),
        (0.0, "Hz", "s", f64::INFINITY),
        (1.0, "mpg", "l/km", 2.352145833333333),
        (60.0, "rpm", "Hz", 1.0),
        (1.0, "Hz", "rad/s", std::f64::consts::TAU),
        (120.0, "rpm", "s", 0.5),
        (100.0, "C", "F", 212.0),
        (2.0, "F", "uF", 2e6),
        (1.0, "mAh", "C", 3.6),
        (3.0, "feet", "Metres", 0.9144),
    ];
    for (value, from, to, expected) in cases {
        assert_eq!(convert(value, from, to), Ok(expected), "{from} to {to}");
    }
    assert_eq!(message(convert(1.0, "m", "kg")), r#"cannot convert "m" to "kg": length is not mass"#);
    assert!(convert(1.0, "rad", "scalar").is_err() && convert(1e308, "km", "mm").is_err());
    assert!(any("2 Hz").to(AnyUnit::of(ms)).is_err() && any("60 rpm").to(AnyUnit::of(Hz)).is_err());
}

#[test]
fn errors_work_with_the_question_mark() {
    fn read(text: &str) -> Result<Length, Box<dyn std::error::Error + Send + Sync>> {
        Ok(text.parse()?)
    }
    assert_eq!(read("1 km").unwrap(), m(1000.0));
    assert!(read("1 s").unwrap_err().to_string().contains("time is not length"));
}
