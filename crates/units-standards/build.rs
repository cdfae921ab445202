//! Turns each vocabulary in `codes/` into a sorted table.
//!
//! A line is `codes | meaning | marks | units that it is also written for`, and the last two may be
//! left out. The first line for a unit has the code that is written.
//!
//! - Codes are separated by `, `, the usual one first. `meter~` is a name, which is read in any letter
//!   case and in the plural; `foot~feet` is one with a plural of its own.
//! - A meaning is a strict unit text, perhaps after a number; `level N of UNIT` or `gain N`, with N
//!   steps in a decade; or `none`.
//! - The marks are `read` or `write`, if it goes one way; `alone`, if it is never part of a longer code;
//!   `exact`, if it does not stand for other units of its size; and `prefix`, if with a prefix it stands
//!   for those of other sizes. In UCUM only those take a prefix at all.
//! - It is also written for a unit whose size the standard has rounded.

use std::fmt::Write;
use std::path::Path;

#[path = "src/vocabulary/head.rs"]
mod head;

const MARKS: [&str; 5] = ["prefix", "read", "write", "alone", "exact"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=codes");
    let out = std::env::var("OUT_DIR")?;
    for name in ["ucum", "cf", "senml", "unece", "cldr"] {
        let text = std::fs::read_to_string(format!("codes/{name}.txt"))?;
        std::fs::write(Path::new(&out).join(format!("{name}.rs")), tables(&text)?)?;
    }
    Ok(())
}

/// An expression of the rows, the heads of the words, and the words.
fn tables(text: &str) -> Result<String, Box<dyn std::error::Error>> {
    let (mut rows, mut words) = (String::new(), Vec::new());
    for (row, line) in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).enumerate() {
        let mut fields = line.split('|').map(str::trim);
        let [codes, meaning, marks, also] = std::array::from_fn(|_| fields.next().unwrap_or(""));
        let mut bits = 0;
        for mark in marks.split_whitespace() {
            bits |= 1 << MARKS.iter().position(|known| *known == mark).ok_or(format!("no mark {mark}"))?;
        }
        let (sense, unit) = sense(meaning);
        let (unit, also) = (quantity(unit), quantity(also));
        writeln!(rows, "row({codes:?}, Sense::{sense}, {unit:?}, {bits}, {also:?}),")?;
        if !marks.contains("write") {
            words.extend(codes.split(", ").flat_map(spellings).map(|(text, is_name)| (text, is_name, row)));
        }
    }
    words.sort_by_key(|(text, is_name, _)| (head::of(text), !is_name));
    let heads: Vec<u64> = words.iter().map(|(text, ..)| head::of(text)).collect();
    Ok(format!("(&[{rows}], &{heads:?}, &{words:?})"))
}

fn sense(meaning: &str) -> (String, &str) {
    if let Some((steps, reference)) = meaning.strip_prefix("level ").and_then(|rest| rest.split_once(" of "))
    {
        return (format!("Level(f64::from_bits({}))", bits(steps)), reference);
    }
    match meaning.strip_prefix("gain ") {
        Some(steps) => (format!("Gain(f64::from_bits({}))", bits(steps)), "scalar"),
        None if meaning == "none" => ("None".into(), ""),
        None => ("Unit".into(), meaning),
    }
}

fn bits(number: &str) -> u64 {
    number.parse::<f64>().expect("the steps of a level are a number").to_bits()
}

/// The strict reader wants a number.
fn quantity(unit: &str) -> String {
    if unit.is_empty() || unit.contains(' ') { unit.into() } else { format!("1 {unit}") }
}

fn spellings(code: &str) -> Vec<(String, bool)> {
    match code.split_once('~') {
        None => vec![(code.into(), false)],
        Some((name, "")) => vec![(name.into(), true), (plural(name), true)],
        Some((name, plural)) => vec![(name.into(), true), (plural.into(), true)],
    }
}

fn plural(name: &str) -> String {
    match name.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'i', 'o', 'u']) => format!("{stem}ies"),
        _ if ["s", "x", "z", "ch", "sh"].iter().any(|end| name.ends_with(end)) => format!("{name}es"),
        _ => format!("{name}s"),
    }
}
