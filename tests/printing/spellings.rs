//! The spelling that is asked for: by `in_unit`, by a file's `[labels]`, and by a prefix in a product.

use units_core::prelude::*;
use units_core::{Catalog, Convention, DecimalMark, ErrorKind};

mod lab {
    units_core::units!("tests/printing/labels.toml");
}

#[test]
fn in_unit_converts_and_prints_the_text() {
    for (given, text, printed) in [
        ("2.5 Pa/s", "Pa/s", "2.5 Pa/s"),
        ("2.5 Pa/s", " mbar/min ", "1.5 mbar/min"),
        ("0.05 V/Pa", "mV/Pa", "50 mV/Pa"),
        ("37 C", "°F", "98.6 °F"),
        ("2 km", "meters", "2000 meters"),
        ("0.5 turn", "°", "180°"),
        ("1 in", "pt", "72 pt"),
        ("0.1 W", "dBm", "20 dBm"),
        ("inf m", "km", "inf km"),
    ] {
        assert_eq!(parse(given).unwrap().display().in_unit(text).unwrap().to_string(), printed);
    }
    let most = Quantity::<Millimeter, u64>::MAX.display();
    assert_eq!(most.in_unit("metres").unwrap().to_string(), "18446744073709551.615 metres");
    assert_eq!(m(f64::NAN).display().in_unit("km").unwrap().to_string(), "NaN km");
}

#[test]
fn in_unit_keeps_the_options_of_the_number() {
    let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma).with(Convention::Imperial);
    assert_eq!(german.display(imp_gal(1234.5)).grouped().in_unit("gal").unwrap().to_string(), "1.234,5 gal");
    assert_eq!(format!("{:>+12.1}", J(3.0).display().best_prefix().in_unit("N*m").unwrap()), "    +3.0 N*m");
}

#[test]
fn in_unit_refuses_what_it_cannot_convert_to() {
    let kind = |given: &str, text| parse(given).unwrap().display().in_unit(text).unwrap_err().kind();
    assert_eq!(kind("1 m", "kg"), ErrorKind::DimensionMismatch);
    assert_eq!(kind("1 m", "blorp"), ErrorKind::UnknownUnit);
    assert_eq!(kind("1 m", ""), ErrorKind::Empty);
    assert_eq!(kind("1 C", "delta_F"), ErrorKind::Point);
    assert_eq!(kind("1e300 Qm", "qm"), ErrorKind::Overflow);
    assert_eq!(kind("-1 W", "dBm"), ErrorKind::OutOfRange);
}

#[test]
fn a_catalog_follows_the_labels_of_its_file() {
    for (given, printed) in [
        ("3 W/m^3", "3 Pa/s"),
        ("3 m^3/(A*s)", "3 V/Pa"),
        ("3 J", "3 N*m"),
        ("3 kWh", "3 kW*h"),
        ("3 m*dose/s", "3 m*dose/s"),
        ("3 W/m^2", "3 W/m^2"),
        ("3 l", "3 L"),
    ] {
        let quantity = lab::parse(given).unwrap();
        assert_eq!(lab::CATALOG.display(quantity).to_string(), printed);
        assert_eq!(lab::parse(printed), Ok(quantity));
    }
    let leak = lab::CATALOG.display(quantity!(3 Pa/s));
    assert_eq!(leak.long().to_string(), "3 pascals per second");
    assert_eq!(format!("{:#}", lab::CATALOG.display(J(3.0))), "3 N·m");
    assert_eq!(lab::CATALOG.display(l(3.0)).long().to_string(), "3 litres");
    assert_eq!(quantity!(3 Pa/s).to_string(), "3 W/m^3");
}

#[test]
fn a_prefix_goes_on_the_first_factor_of_a_product() {
    for (given, best) in [
        ("0.00004 V/K", "40 uV/K"),
        ("4000 mV/K", "4 V/K"),
        ("25 (100km)", "2.5 Mm"),
        ("1361 W/m^2", "1.361 kW/m^2"),
        ("4186 J/(kg*K)", "4.186 kJ/(kg*K)"),
        ("0.001 Pa*s", "1 mPa*s"),
        ("2000 kg/m^3", "2000 kg/m^3"),
        ("2000 m/s", "2000 m/s"),
        ("2000 mg/(kg*d)", "2000 mg/(kg*d)"),
        ("2000 lbf/ft", "2000 lbf/ft"),
    ] {
        assert_eq!(parse(given).unwrap().display().best_prefix().to_string(), best);
    }
    assert_eq!(lab::CATALOG.display(quantity!(3000 Pa/s)).best_prefix().to_string(), "3 kPa/s");
}

#[test]
fn width_applies_to_the_whole_of_a_debug_form() {
    assert_eq!(format!("{:>8?}|{:<8?}|{:^9.2?}", m(1.5), m(1.5), m(1.5)), "   1.5 m|1.5 m   | 1.50 m  ");
    assert_eq!(format!("{:08?}|{:+7?}", m(-1.5), parse("2 s").unwrap()), "-001.5 m| +2.0 s");
    #[cfg(feature = "num-complex")]
    {
        let impedance = Quantity::<Ohm, _>::new(num_complex::Complex::new(3.0, -4.0));
        assert_eq!(format!("{impedance:*<11}|{impedance:14.1}"), "3-4i ohm***|  3.0-4.0i ohm");
    }
}

#[test]
fn rounding_short_digits_agrees_with_rounding_the_exact_float() {
    // Each second number ends in a half, which is left to `core`.
    let numbers =
        (1..4000).map(|n| f64::from(n) * 0.0125).chain((1..2000).map(|n| f64::from(n).sqrt() * 7.0));
    for (value, places) in numbers.zip((0..17).cycle()) {
        assert_eq!(format!("{:.places$}", m(value).display()), format!("{value:.places$} m"));
        let digits = m(value).display().significant(places + 1).number_only().to_string();
        assert_eq!(digits.parse::<f64>(), format!("{value:.places$e}").parse());
    }
}

#[test]
fn the_writer_for_firmware_has_the_digits_of_the_other() {
    for iotas in (0..3000_i64).map(|n| (n * n * n - 500) * 9 + 9) {
        let length = Quantity::<Iota, i64>::new(iotas);
        let styled = length.display().best_of(&[AnyUnit::of(um)]);
        assert_eq!(units_core::exact::format(length, um).to_string(), styled.to_string());
    }
}

#[test]
fn a_float_has_all_its_digits() {
    for value in [1e-7_f64, 0.1, 5e-324, f64::MAX, 1.234e-150] {
        for places in [100, 125, 126, 127, 200, 319] {
            let digits = m(value).display().significant(places + 1).number_only().to_string();
            let significant = |text: &str| {
                text.split('e').next().unwrap().replace('.', "").trim_start_matches('0').to_owned()
            };
            assert_eq!(significant(&digits), significant(&format!("{value:.places$e}")));
        }
    }
}

/// `best_of` looks at every unit, where `best_prefix` first tries one.
#[test]
fn the_estimated_prefix_is_the_best_of_them_all() {
    let multiples = ["n", "u", "m", "k", "M", "G"].map(|prefix| Meter::ANY.with_prefix(prefix).unwrap());
    let all = [&multiples[..], &[Meter::ANY]].concat();
    for (index, digits) in (0..4000).zip([0.96, 0.9996, 1.0, 1.0004, 1.02, 1.1, 5.5, 9.4].into_iter().cycle())
    {
        let styled = m(digits * 10_f64.powi(index % 17 - 8)).display();
        let styled = if index % 3 == 0 { styled } else { styled.significant(index as usize % 5) };
        assert_eq!(styled.best_prefix().to_string(), styled.best_of(&all).to_string());
        assert_eq!(format!("{:.1}", styled.best_prefix()), format!("{:.1}", styled.best_of(&all)));
    }
}
