use units_core::prelude::*;
use units_locale::Width::{Long, Narrow, Short};

use crate::{locale, unit, written};

#[test]
fn plural_forms_and_digits_are_the_locales() {
    for (tag, quantity, width, expected) in [
        ("ru", "2 km", Long, "2 километра"),
        ("ru", "5 km", Long, "5 километров"),
        ("ru", "21 km", Long, "21 километр"),
        ("sr-Latn", "1 B", Long, "1 bajt"),
        ("pt", "0 cm", Long, "0 centímetro"),
        ("pt-PT", "0 cm", Long, "0 centímetros"),
        ("en", "0.9999999 m", Long, "1 meter"),
        ("en", "0.12345678 m", Short, "0.123457 m"),
        ("de", "1234.5 kg", Short, "1.234,5 kg"),
        ("de-CH", "1234.5 kg", Short, "1'234.5 kg"),
        ("gl", "1234.5 B", Long, "1.234,5 bytes"),
        ("hi", "1000000 m", Long, "10,00,000 मीटर"),
        ("ar", "2 h", Long, "ساعتان"),
        ("ar-EG", "3 m", Long, "٣ أمتار"),
        ("en-u-nu-thai", "12 m", Narrow, "๑๒m"),
        ("tr", "-2 %", Short, "-%2"),
        ("de", "inf m", Long, "∞ Meter"),
    ] {
        assert_eq!(written(tag, quantity, width), expected);
    }
    assert_eq!(locale("en").format(m(f64::NAN), Short).unwrap(), "NaN m");
}

#[test]
fn compound_units_are_built_from_patterns() {
    for (tag, quantity, width, expected) in [
        ("de", "2 J/(kg*K)", Long, "2 Joule pro Kilogramm⋅Kelvin"),
        ("de", "2 dm2", Long, "2 Quadratdezimeter"),
        ("de", "2 kWh/d", Long, "2 Kilowattstunden pro Tag"),
        ("de", "2 l/100km", Long, "2 Liter pro 100 Kilometer"),
        ("en", "2 g/100ml", Long, "2 grams per 100 milliliters"),
        ("en", "2 1/min", Long, "2 per minute"),
        ("ru", "5.5 dm2", Long, "5,5 квадратного дециметра"),
        ("ru", "2 nA", Short, "2 нА"),
        ("fr", "2 Nm", Long, "2 newtons-mètres"),
        ("zh", "2 J/(kg*K)", Long, "每千克⋅开尔文2焦耳"),
    ] {
        assert_eq!(written(tag, quantity, width), expected);
    }
}

#[test]
fn no_unit_takes_the_name_of_another_size() {
    for (tag, quantity, width, expected) in [
        ("en", "2 MB_dec", Long, "2 megabytes"),
        ("en", "2 MB", Long, "2 mebibytes"),
        ("en", "2 KB/s", Short, "2 Kibyte/s"),
        ("en", "2 MB/smidge", Short, "2 MiB/smidge"),
        ("en", "2 gal", Long, "2 gallons"),
        ("en", "2 imp_gal", Long, "2 Imp. gallons"),
        ("en-GB", "2 gal", Long, "2 US gallons"),
        ("en", "2 lton", Long, "2 lton"),
        ("en", "2 m^4", Long, "2 m⁴"),
        ("de", "2.5 torr", Long, "2,5 torr"),
        ("en", "2 scalar", Long, "2"),
        ("zh-Hant", "5.5 decade", Long, "5.5 decade"),
    ] {
        assert_eq!(written(tag, quantity, width), expected);
    }
    let thou = AnyQuantity::new(2.0, unit("mil"));
    assert!(locale("sv").format(thou, Short).unwrap_err().to_string().contains("another size"));
}

#[test]
fn a_word_that_says_its_number_stands_for_no_other() {
    assert_eq!(written("ar", "-1 m", Long), "\u{200E}-1 متر");
}

#[test]
fn mixed_units_carry_and_show_one_sign() {
    let (english, clock) = (locale("en"), [unit("h"), unit("min"), unit("s")]);
    let mixed = |quantity: Time, width| english.format_mixed(quantity, &clock, width).unwrap();
    assert_eq!(mixed(s(3723.5), Long), "1 hour, 2 minutes, 3.5 seconds");
    assert_eq!(mixed(s(7199.9999999), Narrow), "2h 0m 0s");
    assert_eq!(mixed(s(-90.0), Narrow), "-0h 1m 30s");
    for units in [&[][..], &[unit("s"), unit("h")], &[unit("m"), unit("s")], &[unit("s"); 9]] {
        assert!(english.format_mixed(s(1.0), units, Long).is_err(), "{units:?}");
    }
}

#[test]
fn more_units_than_are_kept_are_all_written() {
    let english = locale("en");
    for hours in 2..1100 {
        let dose = AnyQuantity::new(5.0, unit("mg/h").checked_scale(1, hours, 0).unwrap());
        let text = english.format(dose, Long).unwrap().replace(',', "");
        assert_eq!(text, format!("5 milligrams per {hours} hours"));
    }
}
