//! Printing run-time quantities and printing with options, beside uom.

use std::fmt::Write;

use units_core::prelude::*;
use uom::fmt::DisplayStyle;
use uom::si::f64::Length as UomLength;
use uom::si::length::kilometer;

use crate::race::{Race, values};
use crate::text::printing;

const COUNT: usize = 1000;

/// uom has no run-time units and no options, so each row stands beside its plain `Display`.
fn row<T>(race: &mut Race, name: &str, target: Option<f64>, make: impl Fn(f64) -> T)
where
    T: std::fmt::Display,
{
    let numbers = values(5, COUNT);
    let ours: Vec<_> = numbers.iter().copied().map(make).collect();
    let theirs: Vec<_> = numbers.into_iter().map(UomLength::new::<kilometer>).collect();
    let uom = printing(&theirs, |out, x| {
        _ = write!(out, "{}", x.into_format_args(kilometer, DisplayStyle::Abbreviation))
    });
    race.pair(name, COUNT, target, printing(&ours, |out, x| _ = write!(out, "{x}")), ("uom Display", uom));
}

pub fn run(race: &mut Race) {
    for label in ["km", "kg*m^2/s^4", "W/(m^2*K)", "mg/(kg*d)", "kWh/m^2", "lb*ft/min"] {
        let unit: AnyUnit = label.parse().unwrap();
        row(race, &format!("Display: AnyQuantity in {label}"), Some(2.0), |x| AnyQuantity::new(x, unit));
    }
    row(race, "print: significant", None, |x| m(x).display().significant(3));
    row(race, "print: grouped", None, |x| m(x * 1e3).display().grouped());
    row(race, "print: best_prefix", Some(3.0), |x| m(x * 1e3).display().best_prefix());
    row(race, "print: best_prefix, significant", None, |x| m(x * 1e3).display().best_prefix().significant(3));
    row(race, "print: best_prefix of a product", None, |x| quantity!((x * 1e-6) V/K).display().best_prefix());
    row(race, "print: binary u64, significant", None, |x| {
        Quantity::<Byte, u64>::new((x * 1e6) as u64).display().binary().significant(3)
    });
    row(race, "print: mixed", None, |x| inch(x).mixed(ft, inch));
    row(race, "print: mixed u64", None, |x| {
        Quantity::<Millisecond, u64>::new((x * 1e3) as u64).mixed(min, s)
    });
}
