//! Each limit admits its last value and refuses the next.

use units_core::ErrorKind;
use units_core::limits::*;
use units_core::prelude::*;

#[track_caller]
fn check(limit: usize, text: impl Fn(usize) -> String) {
    assert!(parse_lenient(&text(limit)).is_ok(), "{:?}", parse_lenient(&text(limit)));
    assert_eq!(parse_lenient(&text(limit + 1)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn each_limit_is_where_it_is_stated() {
    check(MAX_TEXT, |len| format!("{:>len$}", "1 m"));
    check(MAX_NESTING, |depth| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth)));
    check(MAX_EXPONENT as usize, |power| format!("1 m^{power}"));
    check(MAX_EXPONENT as usize, |count| format!("1 {}", "/ft".repeat(count)));
    check(MAX_FACTORS, |count| {
        format!("1 {}", ["ft", "lb", "h", "mA", "deg", "B", "l", "cal", "bar"][..count].join("*"))
    });
    check(MAX_PARTS, |count| {
        ["1 yr", "1 week", "1 d", "1 h", "1 min", "1 s", "1 ms", "1 us", "1 ns"][..count].join(" ")
    });
    check(MAX_DIGITS, |count| format!("0.{} m", "7".repeat(count)));
}

#[test]
fn far_past_a_limit_is_still_an_error() {
    let texts = [
        "(".repeat(1 << 20),
        "1 m^99999999999999999999".into(),
        "1 (((m^16)^16)^16)".into(),
        format!("1 {}", "(".repeat(900)),
    ];
    for text in texts {
        assert_eq!(
            (parse(&text).unwrap_err().kind(), parse_lenient(&text).unwrap_err().kind()),
            (ErrorKind::Limit, ErrorKind::Limit)
        );
    }
    assert_eq!(parse("1e99999999999999999999 m").unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(parse("0e99999999999999999999 m"), Ok(m(0.0).into()));
}

#[test]
fn many_ambiguous_words_are_refused_without_trying_each_choice() {
    let text = format!("1 m{}", "*C/C".repeat(200));
    assert_eq!(text.parse::<Length>().unwrap_err().kind(), ErrorKind::Ambiguous);
}
