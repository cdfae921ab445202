//! The public API. Expected texts are those of ICU 78, and values follow from the definitions of the units.

mod preferring;
mod reading;
mod writing;

use units_core::AnyUnit;
use units_locale::{ErrorKind, Localizer, Width};

fn locale(tag: &str) -> Localizer {
    Localizer::new(tag).unwrap()
}

fn unit(label: &str) -> AnyUnit {
    units_core::parse(&format!("1 {label}")).unwrap().unit()
}

/// The text of a quantity, with plain spaces.
fn written(tag: &str, quantity: &str, width: Width) -> String {
    let text = locale(tag).format(units_core::parse(quantity).unwrap(), width).unwrap();
    text.replace(char::is_whitespace, " ")
}

#[test]
fn a_malformed_tag_says_what_is_accepted() {
    for tag in ["", "de_CH", "de-", "de CH", "de_DE.UTF-8", "d", "日本語", "en-u", "\0", &"en-".repeat(1000)]
    {
        let error = Localizer::new(tag).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidTag, "{tag}");
        assert!(error.to_string().contains("BCP 47") && error.to_string().len() < 200, "{error}");
    }
}

#[test]
fn a_tag_falls_back_as_cldr_says() {
    for (tag, expected) in [
        ("EN-us", "2 kilometers"),
        ("en-NZ", "2 kilometres"),
        ("en-JP-x-mine", "2 kilometers"),
        ("de-BR-1996", "2 Kilometer"),
        ("zh-TW", "2 公里"),
        ("zh-cmn-Hans", "2公里"),
        ("sr", "2 километра"),
        ("sr-ME", "2 kilometra"),
        ("nb-NO", "2 kilometer"),
        ("iw", "2 קילומטרים"),
        ("de-Cyrl", "2 km"),
        ("qaa", "2 km"),
        ("und", "2 km"),
        ("x-private", "2 km"),
    ] {
        assert_eq!(written(tag, "2 km", Width::Long), expected, "{tag}");
    }
}

#[test]
fn threads_share_one_localizer() {
    let polish = locale("pl");
    std::thread::scope(|scope| {
        for (value, expected) in [(1.0, "1 metr"), (2.0, "2 metry"), (5.0, "5 metrów"), (1.5, "1,5 metra")] {
            let (polish, meters) = (&polish, units_core::units::m(value));
            scope.spawn(move || {
                assert_eq!(polish.format(meters, Width::Long).unwrap(), expected);
                assert_eq!(polish.parse(expected), Ok(meters.into()));
            });
        }
    });
}
