//! Printing and reading.

use proptest::prelude::*;
use units_core::{Catalog, DecimalMark, ErrorKind};
use units_uncertain::prelude::*;
use units_uncertain::{parse, parse_with};

use crate::assert_near;

#[test]
fn the_value_is_rounded_to_the_place_of_its_uncertainty() {
    for (value, std_dev, long, concise) in [
        (1.23456, 0.0996, "1.23 ± 0.10", "1.23(10)"),
        (9.9996, 0.02, "10.000 ± 0.020", "10.000(20)"),
        (12346.0, 234.0, "12350 ± 230", "12350(230)"),
        (12.34, 1.5, "12.3 ± 1.5", "12.3(15)"),
        (-0.001, 0.5, "0.00 ± 0.50", "0.00(50)"),
        (7.0, 300.0, "10 ± 300", "10(300)"),
        (-6.6743e-11, 1.5e-15, "(-6.67430 ± 0.00015)e-11", "-6.67430(15)e-11"),
        (9.99999e22, 2e20, "(1.0000 ± 0.0020)e23", "1.0000(20)e23"),
        (0.0, 3e-9, "(0.0 ± 3.0)e-9", "0.0(30)e-9"),
        (1200.0, 0.0, "1200 ± 0", "1200(0)"),
        (1.5e-30, 0.0, "(1.5 ± 0)e-30", "1.5(0)e-30"),
    ] {
        let x = Uncertain::new(value, std_dev).unwrap();
        assert_eq!([x.to_string(), x.display().concise().to_string()], [long, concise]);
    }
    let x = m(2.0).plus_minus(m(0.01));
    assert_eq!(
        format!("{x:>17}|{x:<+16.2}|{:*^12}", x.display().concise()),
        "  2.000 ± 0.010 m|+2.00 ± 0.01 m  |2.000(10) m*"
    );
}

#[track_caller]
fn assert_reads<U: Unit>(text: &str, value: f64, std_dev: f64) {
    let read = parse::<U>(text).unwrap_or_else(|error| panic!("{text}: {error}")).into_value();
    assert_near(read.nominal(), value, 1e-15);
    assert_near(read.std_dev(), std_dev, 1e-15);
}

#[test]
fn each_form_is_read() {
    for text in [
        "2.000 ± 0.010 m",
        "2±.01m",
        "2 +/- 0.01 meters",
        "2+-1e-2 m",
        "2.000(10) m",
        "2.00 (1)m",
        "2 m ± 0.01",
    ] {
        assert_reads::<Meter>(text, 2.0, 0.01);
    }
    for text in [
        "(2 m ± 1 cm)",
        "200 cm ± 0.5%",
        "(2 ± 0.5 %) m",
        "2 m ± 5000 ppm",
        "\u{FEFF} 2\u{A0}±\u{202F}0.01 m\r\n",
    ] {
        assert_reads::<Meter>(text, 2.0, 0.01);
    }
    for text in [
        "(6.67430 ± 0.00015)e-11 m",
        "6.674 30(15) × 10⁻¹¹ m",
        "(6.6743 +/- 0.00015) x 10^-11 m",
        "6.6743e-11 ± 1.5e-15 m",
    ] {
        assert_reads::<Meter>(text, 6.6743e-11, 1.5e-15);
    }
    assert_reads::<Meter>("−1.2 m ± 3 mm", -1.2, 0.003);
    assert_reads::<Kilogram>("-5 kg ± 2 %", -5.0, 0.1);
    assert_reads::<Inch>("5 ft 11 in ± 1/4 in", 71.0, 0.25);
    assert_reads::<Fahrenheit>("20(1) °C", 68.0, 1.8);
    assert_reads::<Kelvin>("20 °C ± 0.9 °F", 293.15, 0.5);
    assert_reads::<Celsius>("300 ± 2 K", 26.85, 2.0);
    assert_reads::<Percent>("50 ± 2 %", 50.0, 2.0);
    assert_reads::<Percent>("50 % ± 2 %", 50.0, 2.0);
    assert_reads::<Scalar>("5 ± 0.5", 5.0, 0.5);
    assert_reads::<unit!(1 / m)>("2.0 ± 0.1 1/m", 2.0, 0.1);
    assert_reads::<unit!(J / (kg * K))>("(4.18 ± 0.02) kJ/(kg*K)", 4180.0, 20.0);
    assert_reads::<Joule>("(2 ± 1) eV", 3.204353268e-19, 1.602176634e-19);
    assert_reads::<Meter>("5 m", 5.0, 0.0);
}

#[test]
fn the_catalog_says_where_the_last_decimal_is() {
    let read = |mark, text| {
        parse_with::<Gram>(&Catalog::BUILT_IN.with_decimal_mark(mark), text).unwrap().to_string()
    };
    assert_eq!(read(DecimalMark::Point, "1,234(5) g"), "1234.0 ± 5.0 g");
    assert_eq!(read(DecimalMark::Comma, "1,234(5) g"), "1.2340 ± 0.0050 g");
    assert_eq!(read(DecimalMark::Comma, "1.234,5(12) g"), "1234.5 ± 1.2 g");
}

#[test]
fn what_is_malformed_or_has_two_readings_is_refused() {
    for text in [
        "",
        "± 1 m",
        "1 ± m",
        "1 ± -1 m",
        "1 ± inf m",
        "inf ± 1 m",
        "1 ± 1e999 m",
        "1 ± 1",
        "1 ± 1 ± 1 m",
        "1(-1) m",
    ] {
        assert!(parse::<Meter>(text).is_err(), "{text}");
    }
    for text in [
        "(1 ± 1 m",
        "(1 m ± 1) m",
        "1e3(4) m",
        "1/2(1) m",
        "5 ft 11 in ± 1",
        "1 m ± 1 s",
        "1 +0.1/-0.2 m",
        "inf m",
    ] {
        assert!(parse::<Meter>(text).is_err(), "{text}");
    }
    for text in ["6.674 ± 0.001e-11 m", "6.6 ± 1.2 × 10^3 m", "5 ± 2 % m", "1,234(5) m"] {
        assert_eq!(parse::<Meter>(text).unwrap_err().kind(), ErrorKind::Ambiguous, "{text}");
    }
    assert_eq!(parse::<Celsius>("20 °C ± 2 %").unwrap_err().kind(), ErrorKind::Point);
}

proptest! {
    #[test]
    fn what_is_printed_reads_back(value in -1e3..1e3, share in -12.0..3.0_f64, power in -280..280) {
        let size = 10_f64.powi(if power % 2 == 0 { power } else { power / 30 });
        let x = m(value * size).plus_minus(m(10_f64.powf(share) * size));
        for text in [x.to_string(), x.display().concise().to_string(), x.display().ascii().to_string()] {
            let read = parse::<Meter>(&text).unwrap();
            prop_assert!((read.nominal() - x.nominal()).abs() <= 0.1 * x.std_dev(), "{text}");
            prop_assert!((read.std_dev() - x.std_dev()).abs() <= 0.05 * x.std_dev(), "{text}");
        }
        let exact = parse::<Meter>(&format!("{x:?}")).unwrap();
        prop_assert_eq!((exact.nominal(), exact.std_dev()), (x.nominal(), x.std_dev()));
    }

    #[test]
    fn no_text_gives_a_nan(text in "([0-9]{1,3}|[ ().,%e±−½×⁻²/-]|\\+/-|10\\^| m){0,12}") {
        prop_assert!(parse::<Meter>(&text).map_or(true, |read| read.checked().is_ok()));
    }
}
