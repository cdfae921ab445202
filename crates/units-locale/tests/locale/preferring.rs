use units_core::prelude::*;
use units_locale::{ErrorKind, Width};

use crate::locale;

#[track_caller]
fn check(cases: &[(&str, &str, &str, &str)]) {
    for (tag, quantity, usage, expected) in cases {
        let text = locale(tag).format_for(parse(quantity).unwrap(), usage, Width::Short).unwrap();
        assert_eq!(text.replace(char::is_whitespace, " "), *expected, "{tag} {quantity} {usage}");
    }
}

#[test]
fn the_region_and_the_size_choose_the_unit() {
    check(&[
        ("en", "1.8 m", "person-height", "5 ft, 11 in"),
        ("en", "0.5 m", "person-height", "20 in"),
        ("en-GB", "80 kg", "person", "12 st, 8.4 lb"),
        ("de", "1234 m", "road", "1,2 km"),
        ("de", "-1234 m", "road", "-1,2 km"),
        ("de", "333 m", "road", "350 m"),
        ("de", "24 m", "road", "20 m"),
        ("de", "0 m", "road", "0 m"),
        ("de", "inf m", "road", "∞ km"),
        ("sv", "25 km", "road", "2,5 mil"),
        ("en", "20 C", "weather", "68°F"),
        ("en", "5 delta_C", "weather", "9°F"),
        ("en", "20 C", "road", "68°F"),
        ("en", "500 kcal", "food", "500 Cal"),
        ("en", "2 kA", "default", "2,000 A"),
        ("en", "5 %", "default", "5%"),
        ("en", "548 d", "person-age", "1 yr, 6 mths"),
    ]);
}

#[test]
fn fuel_and_glucose_cross_dimensions() {
    check(&[
        ("en", "5 l/100km", "vehicle-fuel", "47 mpg"),
        ("de", "47 mpg", "vehicle-fuel", "5 L/100 km"),
        ("de", "20 km/l", "default", "5 L/100 km"),
        ("de", "2 ha", "default", "2 ha"),
        ("en", "5.5 mmol/l", "blood-glucose", "99 mg/dL"),
        ("en-AU", "99 mg/dl", "blood-glucose", "5.5 mmol/L"),
    ]);
}

#[test]
fn keywords_override_the_region() {
    check(&[
        ("en-u-rg-dezzzz", "1 mi", "road", "1.6 km"),
        ("en-u-rg-abzzzz", "1 mi", "road", "1 mi"),
        ("en-u-ms-metric", "1 mi", "road", "1.6 km"),
        ("de-u-ms-ussystem", "1609 m", "road", "1 mi"),
        ("sv-u-ms-metric", "20 km", "road", "2 mil"),
        ("en-u-ms-uksystem", "9.09218 l", "fluid", "2 gal Imp."),
        ("en-u-mu-kelvin", "20 C", "weather", "293 K"),
        ("de-u-ms-metric-mu-fahrenhe", "20 C", "weather", "68 °F"),
        ("und", "1 mi", "road", "1 mi"),
        ("qaa", "1 mi", "road", "1.6 km"),
    ]);
}

#[test]
fn rounding_carries() {
    check(&[
        ("en", "1.826 m", "person-height", "6 ft, 0 in"),
        ("en", "-1.826 m", "person-height", "-6 ft, 0 in"),
        ("en", "119.7 s", "media", "2 min, 0 sec"),
    ]);
    let american = locale("en-US");
    assert_eq!(
        american.preferred(m(0.9144), "person-height").unwrap(),
        [ft(3.0).into(), AnyQuantity::from(inch(0.0))]
    );
    for millimeters in 915..2500 {
        let text = american.format_for(mm(f64::from(millimeters)), "person-height", Width::Narrow).unwrap();
        assert!(!text.ends_with(" 12″"), "{text}");
    }
}

#[test]
fn an_unknown_usage_lists_the_known_ones() {
    for usage in ["", "Road", "roads", "person-weight"] {
        let error = locale("en").preferred(m(1.0), usage).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::UnknownUsage);
        assert!(error.to_string().contains("person-height, rainfall, road"), "{error}");
    }
}
