//! Ten times the text, beside one time: a ratio of ten or less is linear.

use std::hint::black_box;

use units_core::prelude::*;

use crate::race::Race;

type Text = fn(usize) -> String;

pub fn run(race: &mut Race) {
    let texts: [(&str, Text); 4] = [
        ("factors", |times| format!("1 m{}", "*ft/ft".repeat(16 * times))),
        ("words", |times| format!("1 {}", vec!["(sq ft per sq ft)"; times].join("*"))),
        ("digits", |times| format!("0.{} m", "7".repeat(30 * times))),
        ("refused", |times| "x".repeat(10_000 * times)),
    ];
    for (name, text) in texts {
        let [long, short] = [text(10), text(1)].map(|text| {
            assert_eq!(parse_lenient(&text).is_err(), name == "refused");
            move || _ = black_box(parse_lenient(black_box(&text)))
        });
        race.pair(&format!("ten times the text: {name}"), 1, None, long, ("one time", short));
    }
}
