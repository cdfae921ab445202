use proptest::prelude::*;
use units_core::ErrorKind;
use units_core::limits::{MAX_NESTING, MAX_TEXT};
use units_standards::Standard::{self, Cf, Cldr, Senml, Ucum, Unece};

#[test]
fn an_error_has_the_place_of_the_mistake() {
    for (standard, code, kind, span) in [
        (Ucum, "mg/dl/xyz", ErrorKind::UnknownUnit, 6..9),
        (Ucum, "mg/12h", ErrorKind::Syntax, 5..6),
        (Ucum, "m/", ErrorKind::Syntax, 2..2),
        (Ucum, "m{é}", ErrorKind::Syntax, 2..4),
        (Ucum, "m/0", ErrorKind::InvalidNumber, 2..3),
        (Cf, "µg gC-1", ErrorKind::UnknownUnit, 4..6),
        (Cf, "days since yesterday", ErrorKind::InvalidNumber, 11..20),
        (Cldr, "meter-per-sekund", ErrorKind::UnknownUnit, 10..16),
        (Senml, "", ErrorKind::Empty, 0..0),
    ] {
        let error = standard.check(code).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{code}");
    }
    assert!(Cf.check("µg gC-1").unwrap_err().to_string().contains("at character 4"));
}

#[test]
fn a_near_code_is_suggested() {
    let ucum =
        [("mcg", "ug"), ("µg", "ug"), ("mmHg", "mm[Hg]"), ("IU", "[IU]"), ("lb", "[lb_av]"), ("°C", "Cel")];
    let more = [
        ("cm[H20]", "cm[H2O]"),
        ("[BETH'U]", "[beth'U]"),
        ("degF", "[degF]"),
        ("mIU", "m[IU]"),
        ("Kg", "kg"),
    ];
    for (standard, cases) in [
        (Ucum, &ucum[..]),
        (Ucum, &more),
        (Cf, &[("hpa", "hPa"), ("deg", "degree"), ("kelvn", "kelvin")]),
        (Senml, &[("degC", "Cel"), ("L", "l")]),
        (Unece, &[("kg", "KGM"), ("fah", "FAH")]),
        (Cldr, &[("metre", "meter"), ("km", "kilometer")]),
    ] {
        for (code, near) in cases {
            let message = standard.check(code).unwrap_err().to_string();
            assert!(message.ends_with(&format!("did you mean \"{near}\"?")), "{message}");
        }
    }
    assert!(!Ucum.check("xyzzy").unwrap_err().to_string().contains("did you mean"));
}

#[test]
fn the_limits_of_the_core_hold() {
    let nested = |depth: usize| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    let long = format!("m{}", ".1".repeat(MAX_TEXT));
    for standard in [Ucum, Cf] {
        assert_eq!(standard.check(&nested(MAX_NESTING)), Ok(()));
        assert_eq!(standard.check("m16"), Ok(()));
        let deep = nested(MAX_NESTING + 1);
        for code in [&deep, &long, "m17", "m99999999999999999999", "km.cm.mm.um.nm.pm.fm.dm.hm"] {
            assert_eq!(standard.check(code).unwrap_err().kind(), ErrorKind::Limit, "{code}");
        }
    }
    assert_eq!(Ucum.check("10*999").unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Cldr.check("pow15-meter-square-meter").unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_message_is_one_short_line() {
    let message = Ucum.check(&format!("\u{1b}[31m\n{}", "é".repeat(400))).unwrap_err().to_string();
    assert!(message.len() < 250 && !message.contains(char::is_control), "{message}");
    assert!(size_of::<units_standards::Error>() <= size_of::<units_core::Error>());
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_is_valid_or_has_a_place(code in "(m|kg|Cel|B|10\\*|per|since|lg\\(re|[-+./ @^(){}\\[\\]0-9µ²é]){0,8}") {
        for standard in Standard::ALL {
            if let Err(error) = standard.check(&code) {
                prop_assert!(code.get(error.span()).is_some(), "{error:?}");
            }
        }
    }
}
