//! Formats the same values as node's `Intl.NumberFormat`, and times what node has no peer for.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use units_core::prelude::*;
use units_locale::{Localizer, Width};

const VALUES: usize = 2000;
const ROUNDS: usize = 40;

/// The least nanoseconds of several rounds.
fn least<T>(rounds: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_nanos() as f64
    };
    (0..rounds).map(time).fold(f64::INFINITY, f64::min)
}

fn race(tag: &str, id: &str, unit: AnyUnit, width: Width) {
    let localizer = Localizer::new(tag).unwrap();
    let text = |index| localizer.format(AnyQuantity::new(index as f64 * 1.25, unit), width).unwrap();
    let texts = || (0..VALUES).map(text).collect::<Vec<_>>();
    let ours = least(ROUNDS, texts) / VALUES as f64;

    let (script, width) =
        (concat!(env!("CARGO_MANIFEST_DIR"), "/benches/intl.mjs"), format!("{width:?}").to_lowercase());
    let node = Command::new("node").args([script, tag, id, &width, &VALUES.to_string()]).output();
    let output = String::from_utf8(node.expect("this benchmark needs node").stdout).unwrap();
    let mut lines = output.lines();
    let theirs: f64 = lines.next().unwrap().parse().unwrap();
    assert!(lines.eq(texts()), "node writes other texts for {tag} {id}");
    println!(
        "{tag:6}{id:20}{width:8}{ours:5.0} ns, node {theirs:5.0} ns: {:.1} times as fast",
        theirs / ours
    );
}

fn main() {
    let report = |what: &str, nanoseconds: f64| println!("{what:46}{:9.1} µs", nanoseconds / 1000.0);
    let new = |tag| Localizer::new(tag).unwrap();
    report("the first Localizer::new of a process, ru", least(1, || new("ru")));
    // Serbian and Ukrainian have the largest files.
    for tag in ["en", "de-CH", "ru", "uk", "sr-Latn"] {
        report(&format!("Localizer::new, {tag}"), least(ROUNDS, || new(tag)));
    }
    let (russian, american, heat) = (new("ru"), new("en-US"), quantity!(2.0 J/(kg*K)));
    report("the first format of a process", least(1, || russian.format(heat, Width::Long)));
    report("new, and the first format of J/(kg*K)", least(ROUNDS, || new("ru").format(heat, Width::Long)));
    report("new, and the first parse", least(ROUNDS, || new("ru").parse("5 км")));
    report(
        "format_for, feet and inches",
        least(ROUNDS, || american.format_for(m(1.8), "person-height", Width::Long)),
    );
    for text in ["2,5 километра", "2 джоуля/килограмм⋅кельвин", "5 футов 6 дюймов", "5 неведомых"]
    {
        report(&format!("parse {text}"), least(ROUNDS, || russian.parse(text)));
    }
    let (chinese, long) = (new("zh"), format!("1 {}", "米".repeat(130)));
    report("refuse 130 names in a row", least(ROUNDS, || chinese.parse(&long)));

    race("en", "meter", AnyUnit::of(m), Width::Short);
    race("de", "kilometer-per-hour", AnyUnit::of(kmh), Width::Long);
    race("ru", "kilogram", AnyUnit::of(kg), Width::Long);
    race("ar-EG", "hour", AnyUnit::of(h), Width::Long);
    race("ja", "celsius", AnyUnit::of(C), Width::Narrow);
    race("fr", "gram-per-liter", AnyUnit::of(unit!(g / l)), Width::Long);
}
