//! Texts that have several readings: what decides, and what the error says when nothing does.

use units_core::ErrorKind::*;
use units_core::prelude::*;
use units_core::{Catalog, Error};

use crate::support::refuse;

fn unit(label: &str) -> AnyUnit {
    parse(&format!("1 {label}")).unwrap().unit()
}

fn into(text: &str, wanted: &str) -> Result<f64, Error> {
    Catalog::BUILT_IN.parse_to(text, unit(wanted)).map(|quantity| quantity.value())
}

#[track_caller]
fn check(cases: &[(&str, &str, f64)]) {
    for (text, wanted, value) in cases {
        assert_eq!(into(text, wanted), Ok(*value), "{text:?}");
    }
}

#[test]
fn a_terse_letter_needs_its_number_or_further_parts() {
    check(&[("45m", "s", 2700.0), ("1H15M", "min", 75.0), ("1y6mo", "yr", 1.5), ("1w2d", "h", 216.0)]);
    assert_eq!([parse_lenient("1m30s"), parse_lenient("1m 30cm")], [parse("90 s"), parse("130 cm")]);
    for text in ["90 m", "6M"] {
        assert!(into(text, "d").is_err(), "{text}");
    }
    refuse(Syntax, &["5 m 3 s"]);
}

#[test]
fn the_wanted_dimension_groups_what_follows_a_slash() {
    check(&[
        ("2 kJ/kg°C", "J/(kg*K)", 2000.0),
        ("1 Btu/lb°F", "J/(kg*K)", 4186.8),
        ("3 J/mol·K", "J/(mol*K)", 3.0),
        ("3 kg/m s", "Pa*s", 3.0),
        ("3 kg/ms", "Pa*s", 3.0),
        ("3 kg/ms", "kg/s", 3000.0),
        ("3 W/m*K", "W*K/m", 3.0),
    ]);
    refuse(Ambiguous, &["5 W/mK", "5 W/m2K", "5 J/mol K", "5 J/mol*K", "5 mi/H", "5 kg/H"]);
}

#[test]
fn a_pair_of_values_is_no_fraction() {
    refuse(Ambiguous, &["110/220 V", "5/12 V", "24/7 h", "60/40 %", "100/10 Mbps", "80/120 km/h", "2/4 l"]);
    check(&[
        ("5/8 mm", "um", 625.0),
        ("6/8 in", "in", 0.75),
        ("1/60 s", "s", 1.0 / 60.0),
        ("2/4 cup", "cup", 0.5),
    ]);
}

#[test]
fn names_that_a_program_has_joined_are_read() {
    check(&[
        ("2 kilometer_per_second", "m/s", 2000.0),
        ("2 meter-per-second-squared", "m/s^2", 2.0),
        ("2 liter-per-100-kilometer", "l/km", 0.02),
        ("2 square_yard", "ft^2", 18.0),
    ]);
    assert!(into("2 N_A", "N*A").is_err());
}

#[test]
fn an_offset_counts_once_for_all_parts() {
    check(&[("300 K 500 mK", "degC", 27.35)]);
    assert_eq!("274 K 150 mK".parse(), Ok(Quantity::<Celsius, i32>::new(1)));
}

#[test]
fn a_bare_number_takes_the_default_unit_and_nothing_else_does() {
    let read = |text, label| Catalog::BUILT_IN.parse_or(text, unit(label)).map(|quantity| quantity.value());
    assert_eq!([read("30", "s"), read(" 1 1/2 ", "s"), read("2m", "s")], [Ok(30.0), Ok(1.5), Ok(120.0)]);
    assert_eq!([read("-40", "degF"), read("100 °C", "degF")], [Ok(-40.0), Ok(212.0)]);
    let kinds = ["", "30 kg", "1 h 30", "4,500", "50/60"].map(|text| read(text, "s").unwrap_err().kind());
    assert_eq!(kinds, [Empty, DimensionMismatch, MissingUnit, Ambiguous, Ambiguous]);
}

#[test]
fn an_error_speaks_of_what_was_typed() {
    for (text, wanted, quoted) in [
        ("1.5G", "B", r#""G" could be "GB" (gigabyte) or "GB_dec""#),
        ("5 KG", "m", r#"cannot convert "KG" to "m""#),
        ("5", "h", r#"as in "5 h""#),
        ("5 kilometrs", "m", r#"unknown unit "kilometrs": did you mean "km"?"#),
        ("5 sceonds", "s", r#"did you mean "s"?"#),
        ("250 ML", "ml", r#""ML" could be"#),
    ] {
        let message = into(text, wanted).unwrap_err().to_string();
        assert!(message.contains(quoted), "{message}");
    }
    assert!(parse_lenient("60 fps").unwrap_err().to_string().starts_with(r#""fps" could be "Hz""#));
}

#[test]
fn one_capital_below_the_line_is_no_sign_of_the_caps_lock() {
    refuse(Ambiguous, &["5 M^-1", "5 M⁻¹", "5 /M"]);
    check(&[("5 M^-1", "l/mol", 5.0), ("5 M^-1", "1/km", 5000.0), ("60 /MIN", "Hz", 1.0)]);
    assert_eq!([parse_lenient("5 M2"), parse_lenient("5 KG/M")], [parse("5 m^2"), parse("5 kg/m")]);
}

#[test]
fn a_rare_multiple_takes_no_everyday_word() {
    assert!(parse_lenient("20 Grad").is_err() && into("20 Grad", "deg").is_err());
    check(&[("5 Grad/s", "rad/s", 5e9), ("5 ohm-cm", "ohm*m", 0.05)]);
    assert_eq!(
        [parse_lenient("5 ohm meters"), parse_lenient("5 ohm-centimeter")],
        [parse("5 ohm*m"), parse("5 ohm*cm")]
    );
}

#[test]
fn a_power_after_the_name_of_a_product_is_on_its_last_word() {
    check(&[
        ("5 newton meters squared", "N*m^2", 5.0),
        ("5 newton meter2", "N*m^2", 5.0),
        ("5 ohm meter^2", "ohm*m^2", 5.0),
        ("5 pascal second-1", "Pa/s", 5.0),
        ("5 g kilowatt-hour-1", "g/kWh", 5.0),
        ("5 W square meter-1 degree kelvin-1", "W/(m^2*K)", 5.0),
        ("1 nautical mile squared", "m^2", 1852.0 * 1852.0),
    ]);
    refuse(Syntax, &["5 newton meters squared", "5 volt amperes squared", "5 ohm meter2"]);
}

#[test]
fn capitals_are_never_a_rare_multiple_of_the_wanted_unit() {
    let kinds = [("5 MS", "s"), ("5 MS", "ms"), ("5 PS", "ps")]
        .map(|(text, unit)| into(text, unit).unwrap_err().kind());
    assert_eq!(kinds, [DimensionMismatch, Ambiguous, Ambiguous]);
    refuse(Ambiguous, &["5 GRAMS/ML", "5 GAL PER ML", "5 MILES/H", "5 METERS/S"]);
    assert_eq!(into("5 MILES/H", "mph"), Ok(5.0));
    assert_eq!(parse_lenient("5 VOLTS/A"), parse("5 ohm"));
}

#[test]
fn a_fraction_with_ten_below_the_line_is_no_count() {
    for text in ["3/10 in", "1/100 s", "1 1/10 in", "3 / 10 in", "3.5/100 km", "1 1 / 10 in"] {
        assert!(parse(text).is_err(), "{text}");
    }
    refuse(Syntax, &["3 / 10 in", "3.5/100 km", "1 1 / 10 in"]);
    assert_eq!(parse_lenient("3/10 in"), parse("0.3 in"));
    assert_eq!([into("5 per 100 km", "1/km"), into("5 1/(100km)", "1/km")], [Ok(0.05), Ok(0.05)]);
    assert_eq!(convert(5.0, "1/100km", "1/km"), Ok(0.05));
}

#[test]
fn the_inverse_of_a_symbol_alone_is_not_doubted() {
    assert_eq!([parse_lenient("5 H^-1"), parse_lenient("5 H⁻¹")], [parse("5 A/Wb"), parse("5 A/Wb")]);
    assert_eq!(into("5 H^-1", "1/h"), Ok(5.0));
    refuse(Ambiguous, &["5 L H^-1"]);
}
