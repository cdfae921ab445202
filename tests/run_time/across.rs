//! Order, sums and bridges across units.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::{BTreeSet, HashSet};

use units_core::prelude::*;
use units_core::{Catalog, Error, ErrorKind};

fn any(text: &str) -> AnyQuantity {
    parse(text).unwrap()
}

fn unit(text: &str) -> AnyUnit {
    text.parse().unwrap()
}

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn comparison_is_exact() {
    let cases = [
        ("0.1 km", Equal, "100 m"),
        ("1 ft", Equal, "0.3048 m"),
        ("1 ft", Less, "0.30480000000000007 m"),
        ("0.3333333333333333 yd", Less, "1 ft"),
        ("-0.3333333333333333 yd", Greater, "-1 ft"),
        ("-40 C", Equal, "-40 F"),
        ("0 C", Equal, "273.15 K"),
        ("5e-324 C", Greater, "32 F"),
        ("1e308 C", Greater, "1.7e308 F"),
        ("1e308 C", Greater, "1e308 K"),
        ("5 delta_C", Equal, "9 delta_F"),
        ("1 deg", Equal, "60 arcmin"),
        ("180 deg", Greater, "3.141592653589793 rad"),
        ("180 deg", Less, "3.1415926535897936 rad"),
        ("0 m", Equal, "-0 km"),
        ("5e-324 km", Equal, "5e-321 m"),
        ("1e-300 qm", Less, "1e300 Qm"),
        ("1e308 km", Less, "inf mm"),
        ("inf km", Equal, "inf mm"),
        ("1e20 Qm^16", Greater, "1e300 qm^16"),
    ];
    for (a, order, b) in cases {
        assert_eq!(
            (any(a).compare(any(b)), any(b).compare(any(a))),
            (Ok(order), Ok(order.reverse())),
            "{a}, {b}"
        );
    }
}

#[test]
fn values_a_rounding_apart_have_a_total_order() -> Result<(), Error> {
    for start in ["0.7 m", "21.3 C", "33 deg", "0.3 kWh"].map(any) {
        let units = Catalog::BUILT_IN.units_of(start.unit().dimension());
        let near = units.filter_map(|unit| start.to(unit).ok());
        let around =
            |x: AnyQuantity| [x.value(), x.value().next_up()].map(|value| AnyQuantity::new(value, x.unit()));
        let mut all: Vec<_> = near.flat_map(around).collect();
        all.sort_by(|a, b| a.compare(*b).unwrap());
        for (index, first) in all.iter().enumerate() {
            let mut expected = Equal;
            for pair in all[index..].windows(2) {
                expected = Ordering::then(expected, pair[0].compare(pair[1])?);
                assert_eq!(first.compare(pair[1])?, expected, "{first}, {}", pair[1]);
            }
        }
    }
    Ok(())
}

#[test]
fn what_has_no_order_is_an_error() {
    assert_eq!(kind(any("1 m").compare(any("1 s"))), ErrorKind::DimensionMismatch);
    assert_eq!(kind(any("1 C").compare(any("1 delta_C"))), ErrorKind::Point);
    assert_eq!(kind(any("1 m").compare(km(f64::NAN).into())), ErrorKind::InvalidNumber);
    assert!(any("1 m").checked_cmp(any("1 km")).unwrap_err().to_string().contains("use `compare`"));
}

#[test]
fn the_order_of_units_agrees_with_equality() {
    let products = ["kg*m/s^2", "km/hr", "kW*h", "m*km", "km*m", "ft*in", "Mm*mm", "K*m/m"].map(unit);
    let mut units: Vec<_> = Catalog::BUILT_IN.units().chain(products).collect();
    units.sort();
    for (index, a) in units.iter().enumerate() {
        assert!(units[index..].iter().all(|b| a.cmp(b) == if a == b { Equal } else { Less }), "{a}");
    }
    let dimensions = || units.iter().map(AnyUnit::dimension);
    assert_eq!(BTreeSet::from_iter(dimensions()).len(), HashSet::<_>::from_iter(dimensions()).len());
    assert!(dimensions().is_sorted() && unit("in") < unit("ft") && unit("ft") < unit("m"));
}

#[test]
fn a_sum_keeps_small_terms_and_refuses_what_does_not_add() {
    let sum = |label, terms: &[&str]| AnyQuantity::sum_in(unit(label), terms.iter().map(|text| any(text)));
    assert_eq!(sum("in", &["1 ft", "1 yd", "-2 in"]), parse("46 in"));
    assert_eq!(sum("m", &["1e100 m", "1 km", "-1e100 m"]), parse("1000 m"));
    assert_eq!((sum("m", &[]), sum("m", &["inf km", "1 m"])), (parse("0 m"), parse("inf m")));
    assert_eq!(sum("K", &["1 delta_C", "9 delta_F"]), parse("6 K"));
    assert_eq!(kind(sum("m", &["1 m", "1 s"])), ErrorKind::DimensionMismatch);
    assert_eq!([sum("K", &["1 C"]), sum("C", &["1 K"]), sum("C", &[])].map(kind), [ErrorKind::Point; 3]);
    assert_eq!([sum("m", &["1e308 km"]), sum("m", &["1e308 m"; 2])].map(kind), [ErrorKind::Overflow; 2]);
}

#[test]
fn a_bridge_multiplies_or_divides() {
    let via = |from, to, bridge| any(from).to_via(unit(to), any(bridge));
    assert_eq!(via("2 l", "g", "0.92 kg/l"), parse("1840 g"));
    assert_eq!(via("-1840 g", "l", "0.92 kg/l"), parse("-2 l"));
    assert_eq!(via("0 g", "l", "0.92 kg/l"), parse("0 l"));
    assert_eq!(via("90 km", "min", "-60 km/h"), parse("-90 min"));
    assert_eq!(via("1 kg", "g", "0.92 kg/l"), parse("1000 g"));
    assert_eq!(via("600 J", "C", "2 J/K"), parse("26.85 C"));
    assert_eq!(via("inf l", "g", "1 kg/l"), parse("inf g"));
    let refused = [
        via("1 m", "g", "1 kg/l"),
        via("1 kg", "g", "5 g/kg"),
        via("1 kg", "l", "0 kg/l"),
        via("20 C", "J", "2 J/K"),
        via("1e300 l", "kg", "1e300 kg/l"),
    ];
    use ErrorKind::*;
    assert_eq!(refused.map(kind), [DimensionMismatch, Ambiguous, InvalidNumber, Point, Overflow]);
}
