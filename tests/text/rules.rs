//! The five rules of lenient text, each on the kinds of input that it is for. The cases are model-labelled.

use units_core::ErrorKind::{self, *};
use units_core::prelude::*;
use units_core::{Catalog, Convention, DecimalMark};

use crate::support::reading::{UNAIDED, WANTED, check, check_in, refuse_into};
use crate::support::refuse;

/// Each text is refused, whether or not its unit is wanted.
#[track_caller]
fn refuse_both(kind: ErrorKind, cases: &[(&str, &str)]) {
    refuse_into(kind, cases);
    cases.iter().for_each(|(text, _)| refuse(kind, &[text]));
}

#[test]
fn a_label_is_its_own_unit() {
    for label in ["MN", "MA", "PF", "MT", "ML", "Mm3", "mK/m", "S*m", "km/H", "Nm^3/h"] {
        let unit = parse(&format!("1 {label}")).unwrap().unit();
        assert_eq!(convert(1.0, label, label), Ok(1.0), "{label}");
        assert_eq!(Catalog::BUILT_IN.parse_to(&format!("3 {label}"), unit), Ok(AnyQuantity::new(3.0, unit)));
    }
    assert_eq!(convert(1.0, "mK/m", "mK/km"), Ok(1000.0));
}

#[test]
fn an_amount_that_is_said_twice_is_no_sum() {
    refuse_both(
        Syntax,
        &[
            ("16 fl oz 473 ml", "ml"),
            ("5 ft 152 cm", "cm"),
            ("250 kcal, 1046 kJ", "kJ"),
            ("2 kg 2000 g", "g"),
            ("1.5 h 90 min", "min"),
            ("1 h 30 min 5400 s", "s"),
            ("1/3 cup 5 tbsp", "ml"),
            ("1 yr 365 d", "d"),
            ("3 ft - 40 in", "in"),
        ],
    );
    let sums = [("2h75m", 195.0, "min"), ("1 min 59.9 s", 119.9, "s"), ("2 cups plus 1 tbsp", 33.0, "tbsp")];
    check(WANTED, &sums);
    check(UNAIDED, &[("1 rod 3 ft", 19.5, "ft"), ("1 B 3 bit", 11.0, "bit"), ("1 month 2 d", 32.4375, "d")]);
}

#[test]
fn a_count_and_a_size_do_not_merge() {
    refuse_both(Ambiguous, &[("6 330ml", "ml"), ("28 500mg", "mg")]);
    refuse(UnknownUnit, &["2 x 4 in", "3 x 400 V", "3 x 108 kg", "1.5 x 2 l"]);
    check(UNAIDED, &[("6 x 330ml", 1.98, "l"), ("4×1 1/2 lb", 6.0, "lb"), ("10 000km", 1e7, "m")]);
    let stated = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    check_in(&stated, UNAIDED, &[("3 250g", 3.25, "kg")]);
    assert!(parse_lenient("10*2 kg").is_err());
}

#[test]
fn letter_case_invents_no_prefix() {
    refuse_into(Ambiguous, &[("90 Mg/dL", "mg/dl"), ("5 Mmol/L", "mmol/l"), ("30 Ml", "ml"), ("2 MG", "T")]);
    refuse_into(
        Ambiguous,
        &[("40 Pg/mL", "pg/ml"), ("5 PA", "pA"), ("5 Mrem/h", "mrem/h"), ("5 Pbar", "pbar")],
    );
    check(WANTED, &[("2 Pg", 2e12, "kg"), ("2 Mrem", 2e4, "Sv"), ("2 PA", 2.0, "Pa")]);
    refuse(UnknownUnit, &["5 tpa", "5 zwh", "5 CSV"]);
    check(
        WANTED,
        &[("5 MW", 5e9, "mW"), ("5 MBq", 5e9, "mBq"), ("1013 MB", 1013.0, "hPa"), ("2 MT", 2.0, "t")],
    );
    check(
        UNAIDED,
        &[("3 gmol", 3.0, "mol"), ("500 mah", 0.5, "A*h"), ("22 pf", 22.0, "pF"), ("9 btu", 9.0, "BTU")],
    );
}

#[test]
fn the_symbol_of_a_prefix_may_go_on_a_name() {
    check(UNAIDED, &[("2 GBytes/sec", 2.0, "GB/s"), ("3 KWatts", 3.0, "kW"), ("4 Gibits", 4.0, "Gibit")]);
    check_in(&Catalog::BUILT_IN.with(Convention::DecimalBytes), UNAIDED, &[("2 MBytes", 2e6, "B")]);
    refuse(UnknownUnit, &["5 damp", "5 MWATTS"]);
}

#[test]
fn a_trade_has_its_own_sense_of_a_word() {
    check(WANTED, &[("2y3m", 27.0, "month"), ("1y2m3d", 429.125, "d"), ("90 Cals", 90.0, "kcal")]);
    refuse_both(
        Ambiguous,
        &[("2 Mm³/d", "m^3/d"), ("4 Gm3", "m^3"), ("4.5 10E6/uL", "1/l"), ("90 CALORIES", "J")],
    );
    assert!(WANTED(&Catalog::BUILT_IN, "6m", "yr").is_err());
}

#[test]
fn what_was_measured_is_no_factor() {
    refuse(Syntax, &["9 kg K ha-1", "2 mg N L-1", "8 Tg N yr-1", "3 ppm P", "40 degree hours", "5 mg L-1 N"]);
    assert!(WANTED(&Catalog::BUILT_IN, "4 ppm N", "N").is_err());
    assert!(WANTED(&Catalog::BUILT_IN, "2 kg/cm² g", "kPa").is_err());
    check(
        UNAIDED,
        &[("60 % RH", 60.0, "%"), ("3 wt%", 3.0, "%"), ("90 mg%", 0.9, "g/l"), ("2 ppm h", 2.0, "ppm*h")],
    );
    check(UNAIDED, &[("2 m3 Pa K-1 mol-1", 2.0, "J/(mol*K)"), ("2 W/(kg K)", 2.0, "W/kg/K")]);
}

#[test]
fn notes_and_counted_things_are_plain_numbers() {
    check(
        UNAIDED,
        &[
            ("40 {RBC}/uL", 40.0, "1/ul"),
            ("3 mg{total N}/L", 3.0, "mg/l"),
            ("2 kg/m2{soil}", 2.0, "kg/m^2"),
            ("7 CFU/mL", 7.0, "1/ml"),
            ("2 10^6 cells mL-1", 2.0, "1/nl"),
        ],
    );
    assert!(["5 cells", "5 mg/{24h}", "5 mg{a"].iter().all(|text| parse_lenient(text).is_err()));
}

#[test]
fn a_unit_may_hold_a_number() {
    check(
        UNAIDED,
        &[
            ("120 mg/12h", 10.0, "mg/h"),
            ("250 mg per 5 mL", 50.0, "g/l"),
            ("86.5 mL/min/1.73 m²", 50.0, "ml/min/m^2"),
            ("3 g/100 cm²", 300.0, "g/m^2"),
            ("14 g/1,000 kcal", 0.014, "g/kcal"),
            ("50 mL*100g-1*min-1", 0.5, "ml/g/min"),
            ("4.250 10*12/L", 4.25e12, "1/l"),
            ("3 10^-17 erg/s", 3e-24, "W"),
            ("4 (l/(2*100km))", 0.02, "l/km"),
        ],
    );
    assert_eq!((convert(2.0, "x10^3/uL", "10*9/L"), convert(30.0, "0.1 K", "K")), (Ok(2.0), Ok(3.0)));
    assert_eq!(parse_lenient("5 delta_C/1"), parse("5 delta_C"));
    refuse(Syntax, &["5 kg/11 lb", "5 mg/2", "70 (154 lb)", "3 10/uL"]);
}

#[test]
fn symbols_may_run_together_or_have_points() {
    check(
        UNAIDED,
        &[("2 mol.m-2.s-1", 2.0, "mol/m^2/s"), ("2 m3s-1", 2.0, "m^3/s"), ("2 ㎞／ｈ", 2.0, "km/h")],
    );
    check(WANTED, &[("2 Wm-2K-1", 2.0, "W/m^2/K"), ("2 Jkg-1K-1", 2.0, "J/kg/K"), ("2 gm-2", 2.0, "g/m^2")]);
    refuse(Ambiguous, &["2 gm-2", "2 Nm-1", "2 kgm-2s-1"]);
}

#[test]
fn a_time_has_forms_of_its_own() {
    let times = [
        ("2h05", 7500.0, "s"),
        ("1 h 45", 105.0, "min"),
        ("-PT1M0.5S", -60.5, "s"),
        ("P1W", 7.0, "d"),
        ("P1MT1M", 43831.0, "min"),
        ("26:00:30", 93630.0, "s"),
        ("1:45 h", 105.0, "min"),
        ("4:15 min/km", 255.0, "s/km"),
    ];
    check(WANTED, &times);
    assert_eq!("0:00:01.001".parse(), Ok(quantity!(1001_u32 ms)));
    refuse_into(Ambiguous, &[("1:30", "s")]);
    for text in ["1h5", "P", "PT", "P1H", "PT1S1M", "1:60:00", "1:5:00", "1:30:00 min", "1:30 s"] {
        assert!(text.parse::<Time>().is_err(), "{text}");
    }
}

#[test]
fn a_letter_may_mark_the_decimal_point_of_a_component() {
    let values = [
        ("2k2", 2200.0, "ohm"),
        ("R47", 0.47, "ohm"),
        ("4n7", 4.7, "nF"),
        ("1M5 Ω", 1.5e6, "ohm"),
        ("3V3", 3.3, "V"),
    ];
    check(WANTED, &values);
    assert!("4k7".parse::<Length>().is_err() && "4k7 V".parse::<Resistance>().is_err());
    assert!(parse_lenient("4k7").is_err());
}

#[test]
fn a_range_or_an_uncertainty_is_named_as_such() {
    let ranges = [
        "10-15 cm",
        "10 to 15 cm",
        "1kg-2kg",
        "1 kg-2 kg",
        "10 cm – 15 cm",
        "10~15 cm",
        "10..15 cm",
        "1 ft - 18 in",
    ];
    let uncertain = ["5 ± 0.1 m", "5 m ±0.1", "5+/-0.1 m", "(5 ± 1) m", "1.23(4) km"];
    for (texts, words) in [(&ranges[..], "is a range"), (&uncertain, "has an uncertainty")] {
        for text in texts {
            let message = parse_lenient(text).unwrap_err().to_string();
            assert!(message.contains(words), "{text}: {message}");
        }
    }
}

#[test]
fn conventions_cover_the_dry_measures_and_the_german_spoons() {
    let british = [
        ("1 bushel", 8.0, "gal"),
        ("1 pk", 2.0, "gal"),
        ("8 fl dr", 1.0, "floz"),
        ("60 minims", 1.0, "fldr"),
    ];
    check_in(&Catalog::BUILT_IN.with(Convention::Imperial), UNAIDED, &british);
    check_in(&Catalog::BUILT_IN.with(Convention::Imperial), UNAIDED, &[("1 kgal", 4546.09, "l")]);
    check_in(
        &Catalog::BUILT_IN.with(Convention::Household),
        UNAIDED,
        &[("2 EL", 30.0, "ml"), ("1 TL", 5.0, "ml")],
    );
}

#[test]
fn an_element_is_no_factor_where_the_amounts_cancel() {
    refuse(
        Syntax,
        &["12 g N/kg", "12 g N kg-1", "30 mg P kg-1 h-1", "2 mg B/kg", "1 mol N/mol", "4 mmol Mg/kg"],
    );
    assert!(parse_lenient("3 mg Cu kg-1").is_err());
    check(
        UNAIDED,
        &[("5 m3 Pa/mol", 5.0, "J/mol"), ("27 Cu Ft", 1.0, "yd^3"), ("2 kg per Cu m", 2.0, "kg/m^3")],
    );
    check(WANTED, &[("5 g N/kg", 5.0, "mN")]);
}

#[test]
fn a_fraction_in_parentheses_is_no_unit() {
    for text in ["1 (1/2 cup)", "2 (1/4 lb)", "1 (/5 m)"] {
        assert!(parse(text).is_err() && parse_lenient(text).is_err(), "{text}");
    }
    check(UNAIDED, &[("5 (1/100 km)", 0.05, "km^-1"), ("48 mg/(24 h)", 2.0, "mg/h")]);
}

#[test]
fn no_reader_takes_a_number_of_the_unit_in_another_sense() {
    assert!(parse("6.2 (10*3/uL)").is_err() && parse("4 (Hz^-1/2)").is_err());
    check(
        UNAIDED,
        &[("4 m^3/2h", 2.0, "m^3/h"), ("4 m^3/2 h", 2.0, "m^3/h"), ("4 g/m^2/2 d", 2.0, "g/(m^2*d)")],
    );
    check(UNAIDED, &[("4 MN/m^3/2", 4.0, "MN/m^(3/2)"), ("4 m^3/2 s^-1", 4.0, "m^(3/2)/s")]);
    check(
        UNAIDED,
        &[("6.2 (10*3/uL)", 6200.0, "ul^-1"), ("0.125 1 / s", 0.125, "Hz"), ("0.125 1 m", 0.1251, "m")],
    );
}
