//! Exact integers, beside joto_parse and joto_format.

use std::fmt::Write;

use joto_format::length::{LengthFormat, Unit, i64::format_dim};
use units_core::exact::{self, INCH, MICROMETER};
use units_core::prelude::*;

use crate::race::{Race, random, values};
use crate::text::{printing, reading};

const COUNT: usize = 1000;

pub fn run(race: &mut Race) {
    let labels = ["m", "cm", "mm", "in"].into_iter().cycle();
    let decimals: Vec<_> =
        values(10, COUNT).into_iter().zip(labels).map(|(value, label)| format!("{value}{label}")).collect();
    let mixed =
        |bits: u64| format!("{}' {} {}/16\"", bits % 20, 1 + (bits >> 8) % 11, 1 + (bits >> 16) % 8 * 2);
    let mixed: Vec<_> = random(11).take(COUNT).map(mixed).collect();
    for (name, texts) in [("exact parse: decimals", &decimals), ("exact parse: feet and inches", &mixed)] {
        let ours = reading(texts, |text| text.parse::<exact::Length>().ok());
        race.pair(
            name,
            COUNT,
            Some(1.0),
            ours,
            ("joto_parse", reading(texts, joto_parse::length::i64::parse_dim)),
        );
    }

    let joto = |unit| {
        move |out: &mut String, x: &exact::Length| {
            out.push_str(format_dim(x.value(), unit, LengthFormat::new()).as_str())
        }
    };
    let metric: Vec<_> = random(12).take(COUNT).map(|bits| (bits % 1_000_000) as i64 * MICROMETER).collect();
    let ours = printing(&metric, |out, x| _ = write!(out, "{}", exact::format(*x, mm).compact()));
    race.pair(
        "exact format: decimals",
        COUNT,
        Some(1.0),
        ours,
        ("joto_format", printing(&metric, joto(Unit::Millimeter))),
    );

    let customary: Vec<_> = random(13).take(COUNT).map(|bits| (bits % 7680) as i64 * INCH / 64).collect();
    let ours = printing(&customary, |out, x| {
        _ = write!(out, "{}", exact::format(*x, inch).feet_and_inches().fractions().compact().unicode())
    });
    race.pair(
        "exact format: feet and inches",
        COUNT,
        Some(1.0),
        ours,
        ("joto_format", printing(&customary, joto(Unit::Foot))),
    );
}
