use units_core::ErrorKind::{self, *};
use units_core::limits::MAX_TEXT;

use crate::{locale, unit};

#[track_caller]
fn check(cases: &[(&str, &str, f64, &str)]) {
    let read = |(tag, text, _, wanted): &(&str, &str, f64, &str)| locale(tag).parse_to(text, unit(wanted));
    let wrong = cases
        .iter()
        .map(|case| (case, read(case)))
        .filter(|(case, read)| read.as_ref().map(|quantity| quantity.value()) != Ok(case.2));
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn refusal(tag: &str, text: &str, wanted: &str, kind: ErrorKind) -> String {
    let error = locale(tag).parse_to(text, unit(wanted)).expect_err(text);
    assert_eq!(error.kind(), units_locale::ErrorKind::Quantity(kind), "{text}: {error}");
    error.to_string()
}

#[test]
fn numbers_have_the_locales_digits_and_marks() {
    check(&[
        ("de", "1.500 m", 1500.0, "m"),
        ("en", "1.500 m", 1.5, "m"),
        ("en", "1,500 m", 1500.0, "m"),
        ("de", "\u{FEFF} −1.234.567,5\u{A0}m\r\n", -1_234_567.5, "m"),
        ("de", ",5 l", 500.0, "ml"),
        ("de", "1 500 m", 1500.0, "m"),
        ("de-CH", "1’500.5 m", 1500.5, "m"),
        ("de-CH", "2,5 Stunden", 150.0, "min"),
        ("fr", "1\u{202F}500,5 mètres", 1500.5, "m"),
        ("fr", "1.5 km", 1500.0, "m"),
        ("hi", "१२,३४,५६७ मीटर", 1_234_567.0, "m"),
        ("ar", "٢٫٥ كم", 2500.0, "m"),
        ("fa", "۱٬۵۰۰ متر", 1500.0, "m"),
        ("ja", "１．５ｋｍ", 1500.0, "m"),
        ("de", "1 1/2 Stunden", 90.0, "min"),
        ("de", "½ Liter", 500.0, "ml"),
        ("de", "2½ Liter", 2500.0, "ml"),
        ("ru", "1,5e3 м", 1.5, "km"),
        ("ru", "1,5×10³ м", 1.5, "km"),
        ("de", "12,3 Meilen", 19.7949312, "km"),
    ]);
    for (tag, text) in [
        ("de", "1.5 m"),
        ("de", ".5 m"),
        ("de", "0.500 m"),
        ("de", "1,500.5 m"),
        ("en", "1,5 m"),
        ("en", "1,23,456 m"),
        ("fr", "1.500 m"),
        ("de-CH", "1,500 m"),
    ] {
        assert!(refusal(tag, text, "m", InvalidNumber).contains("write it like 1"));
    }
}

#[test]
fn names_are_read_in_every_form() {
    check(&[
        ("es", "30 minutos", 0.5, "h"),
        ("es", "30 s", 0.5, "min"),
        ("es", "2 KILOMETROS", 2000.0, "m"),
        ("de", "2 EL", 6.0, "tsp"),
        ("de", "3 Tagen", 72.0, "h"),
        ("de", "2 std", 120.0, "min"),
        ("de", "16 Prisen", 0.75, "tsp"),
        ("ru", "5 километрами", 5000.0, "m"),
        ("pl", "2 godzinami", 120.0, "min"),
        ("fi", "3 kilometriä", 3000.0, "m"),
        ("ar", "ساعتان", 120.0, "min"),
        ("sw", "kilomita 5", 5000.0, "m"),
        ("tr", "-%2,5", -25.0, "permille"),
        ("ja", "時速 36 キロメートル", 10.0, "m/s"),
        ("en-GB", "2 Gallons", 9.09218, "l"),
        ("fr", "2 Mo", 2e6, "B"),
        ("fr", "2 MB", 2e6, "B"),
        ("de", "-40 Grad Celsius", -40.0, "F"),
        ("de", "5 Grad Celsius", 9.0, "delta_F"),
    ]);
}

#[test]
fn compound_units_and_parts_are_read() {
    check(&[
        ("de", "2 Kilojoule pro Kilogramm⋅Kelvin", 2000.0, "J/(kg*K)"),
        ("de", "2 Quadratdezimeter", 200.0, "cm2"),
        ("de", "5 Gramm pro 100 Milliliter", 50.0, "g/l"),
        ("ru", "2 кг/м3", 2.0, "g/l"),
        ("ru", "2 кПа", 2000.0, "Pa"),
        ("zh", "每千克⋅开尔文2焦耳", 2.0, "J/(kg*K)"),
        ("en", "100 mg/dL", 1.0, "g/l"),
        ("de", "5 Fuß, 6 Zoll", 66.0, "in"),
        ("de", "-1 Std. 30 Min.", -90.0, "min"),
        ("fr", "1 heure, 2 minutes et 3 secondes", 3723.0, "s"),
        ("zh", "5英尺6英寸", 66.0, "in"),
        ("ar", "ساعتان و30 دقيقة", 150.0, "min"),
        ("en", "1h 30m", 90.0, "min"),
    ]);
}

#[test]
fn international_symbols_come_after_the_locales() {
    check(&[
        ("ru", "1,5 km/h", 1500.0, "m/h"),
        ("de", "1.520 torr", 2.0, "atm"),
        ("ja", "5'11\"", 71.0, "in"),
        ("sv", "2 mil", 20.0, "km"),
        ("de", "2 mil", 0.002, "in"),
    ]);
}

#[test]
fn a_word_with_two_meanings_names_both() {
    for (tag, text, wanted, meanings) in [
        ("en", "5m", "s", ["minute", "month"]),
        ("es", "5s", "s", ["second", "century"]),
        ("ru", "5 мвт", "W", ["milliwatt", "megawatt"]),
        ("de", "20 Grad", "C", ["°C", "°F"]),
        ("en-GB", "2 pints", "l", ["(pt)", "imperial pint"]),
        ("de", "100 PS", "kW", ["(hp)", "metric horsepower"]),
        ("fr", "100 ch", "kW", ["(hp)", "metric horsepower"]),
    ] {
        let message = refusal(tag, text, wanted, Ambiguous);
        assert!(meanings.iter().all(|meaning| message.contains(meaning)), "{message}");
    }
    check(&[("en", "5m", 500.0, "cm"), ("de", "180 Grad", 0.5, "turn")]);
    check(&[("en-US", "8 pints", 1.0, "gal"), ("en-GB", "8 imperial pints", 4.54609, "l")]);
    check(&[
        ("en-GB", "8 US pints", 3.785411784, "l"),
        ("en-GB", "1 hp", 550.0, "ft*lbf/s"),
        ("de", "1 hp_metric", 735.49875, "W"),
    ]);
    refusal("de", "2 Bar", "barg", Ambiguous);
}

#[test]
fn an_everyday_abbreviation_is_not_a_rare_unit() {
    for (tag, text, expected) in
        [("de", "80 qm", "80 m2"), ("es-AR", "3 hs", "3 h"), ("fr", "20 mn", "20 min")]
    {
        assert_eq!(locale(tag).parse(text), Ok(units_core::parse(expected).unwrap()), "{tag}");
    }
    check(&[("es", "2 lts", 2000.0, "ml"), ("sv", "1 kvm", 1e4, "cm2"), ("fr", "20 mN", 0.02, "N")]);
    check(&[("fr", "500 gr.", 0.5, "kg")]);
    check(&[("en", "7000 gr", 1.0, "lb"), ("en-US", "1 ton", 2000.0, "lb")]);
    for (tag, text, rival) in [
        ("de", "500 gr", "gram"),
        ("es", "500 gr.", "gram"),
        ("nl", "5 ton", "tonne"),
        ("en-GB", "5 tons", "tonne"),
    ] {
        assert!(refusal(tag, text, "kg", Ambiguous).contains(rival), "{tag}");
    }
}

#[test]
fn nothing_is_dropped_or_added_by_accident() {
    for (tag, text, wanted) in [
        ("de", "", "m"),
        ("de", "5", "m"),
        ("de", "Meter", "m"),
        ("de", "5-7 Meter", "m"),
        ("de", "--5 Meter", "m"),
        ("de", "5 Meter-", "m"),
        ("de", "5 Meter Seil", "m"),
        ("de", "5 Meter 3", "m"),
        ("de", "1 Stunde 60 Minuten", "s"),
        ("de", "1 Stunde -5 Minuten", "s"),
        ("de", "8 Kilometer, 5 Meilen", "m"),
        ("de", "120/80 Hektopascal", "Pa"),
        ("de", "1e999 Meter", "m"),
        ("de", "1e308 Meilen", "m"),
        ("de", "Liter pro 100 Kilometer", "l/100km"),
        ("he", "ליטר/100 ק״מ", "l/100km"),
        ("ar", "متر", "m"),
        ("en", "100 mg/dL", "mmol/l"),
    ] {
        let read = locale(tag).parse_to(text, unit(wanted));
        assert!(read.is_err(), "{text}: {read:?}");
    }
    assert!(refusal("de", "5 Meilen", "kg", DimensionMismatch).contains("length"));
}

#[test]
fn the_limits_of_the_core_hold() {
    refusal("de", &format!("5{}m", " ".repeat(MAX_TEXT)), "m", Limit);
    refusal("de", &format!("{} Meter", "1".repeat(400)), "m", Limit);
    for (tag, piece) in
        [("zh", "米"), ("de", "m/"), ("de", "m⋅"), ("en", "1 m "), ("ar", "متر و"), ("ja", "1")]
    {
        for length in [390, MAX_TEXT - 2] {
            let text = format!("1 {}", piece.repeat(length / piece.len()));
            assert!(locale(tag).parse_to(&text, unit("kg")).is_err(), "{text}");
        }
    }
}
