//! Parsing and printing, beside uom.

use std::fmt::Write;
use std::hint::black_box;

use units_core::prelude::*;
use uom::fmt::DisplayStyle;
use uom::si::f64::Length as UomLength;
use uom::si::length::kilometer;

use crate::race::{Race, random, values};

const COUNT: usize = 1000;
const LABELS: [&str; 8] = ["m", "km", "cm", "mm", "ft", "in", "mi", "yd"];

/// Reads each text, and checks beforehand that each can be read.
pub fn reading<'a, T>(texts: &'a [String], read: impl Fn(&str) -> Option<T> + 'a) -> impl FnMut() + 'a {
    texts.iter().for_each(|text| assert!(read(text).is_some(), "{text:?}"));
    move || texts.iter().for_each(|text| _ = black_box(&read(black_box(text))))
}

/// Prints each item into one buffer.
pub fn printing<'a, T>(items: &'a [T], print: impl Fn(&mut String, &T) + 'a) -> impl FnMut() + 'a {
    let mut buffer = String::new();
    move || {
        for item in items {
            buffer.clear();
            print(&mut buffer, black_box(item));
            black_box(&buffer);
        }
    }
}

pub fn run(race: &mut Race) {
    let numbers = values(5, COUNT);
    let texts: Vec<_> = numbers
        .iter()
        .zip(random(6))
        .map(|(value, bits)| format!("{value} {}", LABELS[bits as usize % 8]))
        .collect();
    let uom = || ("uom", reading(&texts, |text| text.parse::<UomLength>().ok()));
    race.pair("parse", COUNT, Some(0.7), reading(&texts, |text| parse(text).ok()), uom());
    race.pair("typed FromStr", COUNT, Some(1.3), reading(&texts, |text| text.parse::<Length>().ok()), uom());

    let long: Vec<_> = numbers.iter().map(|value| format!("{} km", value / 7.0)).collect();
    let uom_long = reading(&long, |text| text.parse::<UomLength>().ok());
    race.pair(
        "parse: 17 digits",
        COUNT,
        None,
        reading(&long, |text| parse_lenient(text).ok()),
        ("uom", uom_long),
    );
    harder_texts(race, &numbers);

    let ours: Vec<_> = numbers.iter().copied().map(km).collect();
    let theirs: Vec<_> = numbers.iter().copied().map(UomLength::new::<kilometer>).collect();
    let uom = printing(&theirs, |out, x| {
        _ = write!(out, "{}", x.into_format_args(kilometer, DisplayStyle::Abbreviation))
    });
    race.pair("Display", COUNT, Some(0.7), printing(&ours, |out, x| _ = write!(out, "{x}")), ("uom", uom));
}

/// Each beside uom's reading of a symbol, since uom reads few of them.
fn harder_texts(race: &mut Race, numbers: &[f64]) {
    let with = |unit: &str| numbers.iter().map(|value| format!("{value} {unit}")).collect::<Vec<_>>();
    let symbols = with("km");
    let mut row = |name: &str, target, texts: &[String], read: &dyn Fn(&str) -> bool| {
        let uom = reading(&symbols, |text| text.parse::<UomLength>().ok());
        race.pair(name, COUNT, target, reading(texts, |text| read(text).then_some(())), ("uom, km", uom));
    };
    let lenient = |text: &str| black_box(&parse_lenient(text)).is_ok();
    for (unit, target) in [("km", 0.8), ("kilometers", 3.0), ("m/s^2", 6.0), ("kJ/(kg*K)", 6.0)] {
        row(&format!("parse_lenient: {unit}"), Some(target), &with(unit), &lenient);
    }
    row("parse: kJ/(kg*K)", Some(6.0), &with("kJ/(kg*K)"), &|text| black_box(&parse(text)).is_ok());
    row("typed FromStr: kilometers", Some(3.0), &with("kilometers"), &|text| {
        black_box(&text.parse::<Length>()).is_ok()
    });
    row("typed FromStr: m/s^2", Some(6.0), &with("m/s^2"), &|text| {
        black_box(&text.parse::<Acceleration>()).is_ok()
    });
    row("parse_lenient: a typo", Some(8.0), &with("kilometrs"), &|text| !lenient(text));
    row("parse_lenient: no such word", Some(8.0), &with("sprockets"), &|text| !lenient(text));
    // These take the full reader.
    for unit in ["KM/H", "watts per square meter", "h 30 min", "kg m-2 s-1", "mg/24h"] {
        row(&format!("parse_lenient, in full: {unit}"), Some(15.0), &with(unit), &lenient);
    }
    for (from, to) in [("km/h", "mph"), ("miles", "kilometers"), ("mpg", "L/100km")] {
        let by_name = |_: &str| black_box(&convert(black_box(2.5), black_box(from), black_box(to))).is_ok();
        row(&format!("convert: {from} to {to}"), Some(20.0), &symbols, &by_name);
    }
}
