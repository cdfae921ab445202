//! `parse_lenient` and `FromStr`.

use units_core::ErrorKind::*;
use units_core::prelude::*;
use units_core::{Catalog, DecimalMark, ErrorKind};

/// Each text must give what the strict text after it does.
#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (text, plain) in cases {
        assert_eq!(parse_lenient(text), Ok(parse(plain).unwrap()), "{text:?}");
    }
}

#[track_caller]
fn refuse(kind: ErrorKind, texts: &[&str]) {
    for text in texts {
        assert_eq!(parse_lenient(text).map_err(|error| error.kind()), Err(kind), "{text:?}");
    }
}

#[test]
fn names_and_plurals_are_read() {
    check(&[
        ("5 miles", "5 mi"),
        ("1 metre", "1 m"),
        ("2 Kilometres", "2 km"),
        ("3 millilitres", "3 ml"),
        ("6 feet", "6 ft"),
        ("2 centuries", "2 century"),
        ("150 lbs.", "150 lb"),
        ("8 fl. oz.", "8 floz"),
        ("900 sq ft", "900 ft2"),
        ("2 sq. km", "2 km2"),
        ("2 square metres", "2 m2"),
        ("3 cu ft", "3 ft3"),
        ("60 miles per hour", "60 mph"),
        ("9.8 meters per second squared", "9.8 m/s2"),
        ("9.8 metres per second per second", "9.8 m/s2"),
        ("2 kg per square meter", "2 kg/m2"),
        ("30 pounds per square inch", "30 psi"),
        ("5 per second", "5 Hz"),
        ("5 per cent", "5 %"),
        ("3 kilowatt-hours", "3 kWh"),
        ("2 milliamp hours", "2 mAh"),
        ("4 kohms", "4 kohm"),
        ("20 degrees Celsius", "20 C"),
        ("20° C", "20 C"),
        ("20 deg F", "20 F"),
        ("2 US gallons", "2 gal"),
        ("3 gigawatt hours", "3 GWh"),
        ("1 light-year", "1 ly"),
        ("70 kilos", "70 kg"),
        ("12-inch", "12 in"),
        ("5 kms", "5 km"),
        ("2 megabytes", "2 MB"),
    ]);
}

#[test]
fn other_letter_case_is_read_where_one_unit_fits() {
    check(&[
        ("5 KM", "5 km"),
        ("5 Kg", "5 kg"),
        ("5 KM/H", "5 km/h"),
        ("5 Km/H", "5 km/h"),
        ("5 M/S", "5 m/s"),
        ("5 FT", "5 ft"),
        ("5 kwh", "5 kWh"),
        ("5 PSI", "5 psi"),
        ("5 khz", "5 kHz"),
        ("5 KG/M3", "5 kg/m3"),
        ("5 mW", "5 mW"),
        ("5 MW", "5 MW"),
    ]);
    refuse(Ambiguous, &["5 mw", "5 mhz", "5 MM", "5 mb", "5 Kb", "5 KG/S", "5 KN", "5 mt"]);
    assert_eq!(
        parse_lenient("5 mw").unwrap_err().to_string(),
        r#""mw" could be "MW" (megawatt) or "mW" (milliwatt): write the one that you mean"#
    );
}

#[test]
fn fractions_and_powers_of_ten_are_read() {
    check(&[
        ("1 1/2 in", "1.5 in"),
        ("1-1/2\"", "1.5 in"),
        ("3/4 cup", "0.75 cup"),
        ("2½ tbsp", "2.5 tbsp"),
        ("2 ⅜ in", "2.375 in"),
        ("¼ mi", "0.25 mi"),
        ("1 200 1/2 ft", "1200.5 ft"),
        ("1 100/128 in", "1.78125 in"),
        ("-1 1/2 in", "-1.5 in"),
        ("1.72×10⁻⁸ ohm*m", "1.72e-8 ohm*m"),
        ("3 x 10^8 m/s", "3e8 m/s"),
        ("10³ m", "1000 m"),
        ("1/3 m", "0.3333333333333333 m"),
    ]);
    refuse(InvalidNumber, &["1/0 in", "1 3/2 in", "1/2.5 in", "NaN m", "nan m", "m", ". m", "--1 m"]);
    refuse(Syntax, &["2 3 m", "1.5/2 m", "1/2/3 m", "10-15 cm", "2^3 m", "1.5 1/2 in"]);
    refuse(UnknownUnit, &["3 x 10 m"]);
}

#[test]
fn parts_add_up_under_one_sign() {
    check(&[
        ("5 ft 11 in", "71 in"),
        ("5'11\"", "71 in"),
        ("5’ 11”", "71 in"),
        ("5'-11\"", "71 in"),
        ("5ft11in", "71 in"),
        ("5ft2in", "62 in"),
        ("5ft2 in", "62 in"),
        ("5ft2.5in", "62.5 in"),
        ("5ft2 1/2in", "62.5 in"),
        ("5 ft. 11 in.", "71 in"),
        ("5 feet and 11 inches", "71 in"),
        ("8 lb 6 oz", "134 oz"),
        ("1 h 30 min", "90 min"),
        ("1h30min15s", "5415 s"),
        ("−1 h, 30 min", "-90 min"),
        ("12°30'15\"", "45015 arcsec"),
        ("1 in 2 pt", "74 point"),
        ("0.1 m 2 cm", "12 cm"),
    ]);
    refuse(
        Syntax,
        &[
            "-1 ft -1 in",
            "1 ft +1 in",
            "11 in 5 ft",
            "1 m 2 m",
            "20 C 5 mK",
            "5 ft,",
            "5ft.5in",
            "10 cm-15 cm",
        ],
    );
    refuse(Syntax, &["inf ft 1 in", "5 ft in"]);
    refuse(MissingUnit, &["6'12", "1 m 20"]);
    refuse(Ambiguous, &["6ft4", "1'000 mm"]);
}

#[test]
fn separators_are_read_where_they_have_one_meaning() {
    check(&[
        ("1,5 m", "1.5 m"),
        ("1 200 m", "1200 m"),
        ("12,345.6 m", "12345.6 m"),
        ("12.345,6 m", "12345.6 m"),
        ("0,500 m", "0.5 m"),
        ("1,234,567 m", "1234567 m"),
        ("1.234.567 m", "1234567 m"),
        ("1\u{202F}200,500\u{A0}m", "1200.5 m"),
        ("4.500 m", "4.5 m"),
        ("1_000 m", "1000 m"),
        ("1234,567 m", "1234.567 m"),
        ("\u{FEFF}– 7 m", "-7 m"),
    ]);
    refuse(
        InvalidNumber,
        &["1.2.3 m", "1,23,456 m", "1234 567 m", "1,234.5,6 m", "1 234,567.8 m", "0 200 m"],
    );
    assert_eq!(
        parse_lenient("4,500 kg").unwrap_err().to_string(),
        r#""4,500" could be 4500 or 4.500: write one of those, or state the decimal mark"#
    );
}

#[test]
fn a_stated_decimal_mark_decides() {
    let [point, comma] =
        [DecimalMark::Point, DecimalMark::Comma].map(|mark| Catalog::BUILT_IN.with_decimal_mark(mark));
    assert_eq!(
        (point.parse_quantity("4,500 kg"), comma.parse_quantity("4,500 kg")),
        (Ok(kg(4500.0)), Ok(kg(4.5)))
    );
    assert_eq!(comma.parse_lenient("4.500 kg"), Ok(kg(4500.0).into()));
    assert!(point.parse_lenient("1,5 kg").is_err() && comma.parse_lenient("1.5 kg").is_err());
}

#[test]
fn a_space_multiplies_only_where_nothing_else_can_be_meant() {
    check(&[
        ("5 N m", "5 J"),
        ("5 N.m", "5 J"),
        ("5 ft-lbf", "5 ft*lbf"),
        ("5 kg m/s^2", "5 N"),
        ("5 m s⁻¹", "5 m/s"),
        ("5 W m-2", "5 W/m2"),
        ("5 J/(kg K)", "5 J/kg/K"),
        ("5 pascal seconds", "5 Pa*s"),
        ("5 W/(m²K)", "5 W/m2/K"),
        ("5 W/(m2K)", "5 W/m2/K"),
    ]);
    refuse(Syntax, &["278 lb ft", "5 kg min", "5 US mph", "12 V AC", "5 wt %", "20 °C %"]);
    refuse(Ambiguous, &["5 J/kg K", "5 W/m²K", "5 W/m2K"]);
}

#[test]
fn the_wanted_dimension_decides_between_meanings() {
    assert_eq!(("2 F".parse(), "2 F".parse()), (Ok(farad(2.0)), Ok(F(2.0))));
    assert_eq!(("12pt".parse(), "2 pt".parse()), (Ok(pica(1.0)), Ok(qt(1.0))));
    assert_eq!(("3 J/C".parse(), "3 J/C".parse()), (Ok(V(3.0)), Ok(quantity!(3 J/K))));
    assert_eq!(
        ("5 KG/S".parse(), "5 KN".parse(), "10 kt".parse()),
        (Ok(quantity!(5 kg/s)), Ok(N(5000.0)), Ok(kn(10.0)))
    );
    assert_eq!("5 mw".parse::<Power>().unwrap_err().kind(), Ambiguous);
    assert_eq!("5 S".parse::<Time>().unwrap_err().kind(), DimensionMismatch);
    assert_eq!("5 °C".parse::<Quantity<DeltaCelsius>>().unwrap_err().kind(), ErrorKind::Point);
    refuse(Ambiguous, &["3 J/C", "1 F/m", "1 C^2"]);
}

#[test]
fn only_a_plain_number_needs_no_unit() {
    assert_eq!(("0.5".parse(), "50 %".parse()), (Ok(scalar(0.5)), Ok(scalar(0.5))));
    assert_eq!("5".parse::<Length>().unwrap_err().kind(), MissingUnit);
    assert_eq!("5".parse::<Quantity<Percent>>().unwrap_err().kind(), MissingUnit);
}

#[test]
fn typed_text_is_rounded_once() {
    assert_eq!(
        ("1.9 um".parse(), "98.6 °F".parse(), "273.15 K".parse()),
        (Ok(m(1.9e-6)), Ok(C(37.0)), Ok(C(0.0)))
    );
    assert_eq!("1e310 mm".parse(), Ok(m(1e307)));
    // 2^53 + 1 lies halfway between two floats, so the last digit decides.
    assert_eq!("9007199254740993000 mm".parse(), Ok(m(9007199254740992.0)));
    assert_eq!(format!("9007199254740993000.{}1 mm", "0".repeat(200)).parse(), Ok(m(9007199254740994.0)));
    // Through an f64, this would round twice and give 16777216.
    assert_eq!("16777217.000000001 m".parse(), Ok(quantity!(16777218_f32 m)));
    assert_eq!("1e39 m".parse::<Quantity<Meter, f32>>().unwrap_err().kind(), Overflow);
}

#[test]
fn letter_case_that_carries_meaning_is_kept() {
    check(&[
        ("5 Mm2", "5 Mm^2"),
        ("16 MBit/s", "16 Mbit/s"),
        ("2 gwh", "2 GWh"),
        ("200 Calories", "200 kcal"),
        ("250 gm", "250 g"),
    ]);
    refuse(UnknownUnit, &["10 mB/s", "1.5em", "1 tl", "5 ea", "5 cv", "5 ct"]);
    refuse(Ambiguous, &["3000 U/min", "50 kWh/a", "5 kmh-1", "5 kms⁻¹"]);
    assert_eq!(
        ("3000 U/min".parse(), "1013 mb".parse(), "2 ct".parse()),
        (Ok(rpm(3000.0)), Ok(hPa(1013.0)), Ok(mg(400.0)))
    );
}
