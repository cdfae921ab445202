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
    race.pair("parse", COUNT, Some(1.0), reading(&texts, |text| parse(text).ok()), uom());
    race.pair("typed FromStr", COUNT, Some(1.3), reading(&texts, |text| text.parse::<Length>().ok()), uom());

    let long: Vec<_> = numbers.iter().map(|value| format!("{} km", value / 7.0)).collect();
    let names: Vec<_> = numbers.iter().map(|value| format!("{value} kilometers")).collect();
    for (name, texts) in [("parse: 17 digits", &long), ("parse_lenient: a long name", &names)] {
        let uom = reading(texts, |text| text.parse::<UomLength>().ok());
        race.pair(name, COUNT, None, reading(texts, |text| parse_lenient(text).ok()), ("uom", uom));
    }

    let ours: Vec<_> = numbers.iter().copied().map(km).collect();
    let theirs: Vec<_> = numbers.iter().copied().map(UomLength::new::<kilometer>).collect();
    let uom = printing(&theirs, |out, x| {
        _ = write!(out, "{}", x.into_format_args(kilometer, DisplayStyle::Abbreviation))
    });
    race.pair("Display", COUNT, Some(0.7), printing(&ours, |out, x| _ = write!(out, "{x}")), ("uom", uom));
}
