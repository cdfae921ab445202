//! `parse` and `parse_as`.

use units_core::ErrorKind::{self, *};
use units_core::prelude::*;

#[test]
fn numbers_and_symbols_parse() {
    let cases: [(&str, AnyQuantity); 14] = [
        ("5km", km(5.0).into()),
        ("\t +5   km \n", km(5.0).into()),
        ("−.5e+1 m", m(-5.0).into()),
        ("9.81 m/s^2", m_s2(9.81).into()),
        ("9.81 m / s ^ 2", m_s2(9.81).into()),
        ("100 °C", C(100.0).into()),
        ("5eV", eV(5.0).into()),
        ("5e3eV", eV(5e3).into()),
        ("2 EB", EB(2.0).into()),
        ("3 1/s", Hz(3.0).into()),
        ("3/s", Hz(3.0).into()),
        ("1 us  fl oz", floz(1.0).into()),
        ("0.1000000000000000055511151231257827 m", m(0.1).into()),
        ("-inf m", m(f64::NEG_INFINITY).into()),
    ];
    for (text, expected) in cases {
        assert_eq!(parse(text), Ok(expected), "{text:?}");
    }
}

#[test]
fn both_micros_and_both_ohms_are_read() {
    assert_eq!([parse("1 \u{B5}m"), parse("1 \u{3BC}m")], [Ok(um(1.0).into()), Ok(um(1.0).into())]);
    assert_eq!([parse("1 k\u{3A9}"), parse("1 k\u{2126}")], [Ok(kohm(1.0).into()), Ok(kohm(1.0).into())]);
}

#[test]
fn a_whole_label_wins_over_a_prefix() {
    let cases = [
        ("min", "minute"),
        ("cd", "candela"),
        ("Pa", "pascal"),
        ("pT", "Planck temperature"),
        ("ft", "foot"),
        ("dam", "decameter"),
    ];
    for (label, name) in cases {
        assert_eq!(parse(&format!("1 {label}")).unwrap().unit().name().to_string(), name);
    }
}

#[test]
fn each_mistake_has_its_own_error() {
    let cases: [(&str, ErrorKind, &str, &str); 20] = [
        ("", Empty, "", r#"the text is empty: write a number and a unit, as in "5 m""#),
        ("5", MissingUnit, "5", r#""5" has no unit: write one after the number, as in "5 m""#),
        ("abc m", InvalidNumber, "abc", r#"expected a number, found "abc": start with digits, as in 2.5"#),
        ("NaN m", InvalidNumber, "NaN", "NaN is not a measurement"),
        ("5 miles", UnknownUnit, "miles", r#"unknown unit "miles": did you mean "mi"?"#),
        ("5 fl oz", UnknownUnit, "fl oz", r#"did you mean "floz"?"#),
        ("5 KM", UnknownUnit, "KM", r#"did you mean "km"?"#),
        ("5 N m", UnknownUnit, "N m", r#"did you mean "J"?"#),
        ("5 kg/meetre", UnknownUnit, "meetre", r#"did you mean "m"?"#),
        ("5 kft", UnknownUnit, "kft", r#""ft" does not take the prefix "k""#),
        ("5 kkg", UnknownUnit, "kkg", r#""kg" does not take the prefix "k""#),
        ("5 xyzzy", UnknownUnit, "xyzzy", "check the spelling, or define it in a units.toml"),
        ("1,5 m", InvalidNumber, "1,5", "or use `parse_lenient`"),
        ("5 ft 11 in", Syntax, "11 in", "use `parse_lenient`"),
        ("5 m/", Syntax, "", "the text ends where a unit should stand"),
        ("5 m^1.5", Syntax, "^1", "an exponent is one whole number"),
        ("5 m/(s", Syntax, "(", "a parenthesis is not closed"),
        ("5 J/C", Ambiguous, "C", r#""C" could be "delta_C" (delta degree Celsius) or "coulomb" (coulomb)"#),
        ("1e999 m", Overflow, "1e999 m", "does not fit in f64"),
        ("1e-999 m", OutOfRange, "1e-999 m", "would become zero"),
    ];
    for (text, kind, culprit, message) in cases {
        let error = parse(text).unwrap_err();
        assert_eq!((error.kind(), &text[error.span()]), (kind, culprit), "{error}");
        assert!(error.to_string().contains(message), "{text:?}: {error}");
    }
}

#[test]
fn a_bare_number_takes_the_given_unit() {
    assert_eq!((parse_as(" 1e3 ", m), parse_as("-40", C)), (Ok(m(1000.0)), Ok(C(-40.0))));
    let kinds = ["", "abc", "5 m", "1,5", "nan"].map(|text| parse_as(text, m).unwrap_err().kind());
    assert_eq!(kinds, [Empty, InvalidNumber, Syntax, InvalidNumber, InvalidNumber]);
}

#[test]
fn control_characters_do_not_reach_a_message() {
    assert!(!parse("5 m\u{1B}[2J").unwrap_err().to_string().contains('\u{1B}'));
}

#[test]
fn no_suggestion_has_another_size_or_meaning() {
    for text in ["5 mPas", "5 MBtu", "10 Mbytes", "5 grad", "5 mw"] {
        let message = parse(text).unwrap_err().to_string();
        assert!(!message.contains("did you mean"), "{message}");
    }
}
