//! A word of the wider catalog takes no text from the core.

use std::collections::BTreeSet;

use toml::{Table, Value};
use units_core::ErrorKind::*;
use units_core::prelude::*;

use crate::support::reading::{UNAIDED, WANTED, check};
use crate::support::refuse;

/// The labels and aliases in a file of the repository.
fn symbols(path: &str) -> Vec<String> {
    let text = std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let file: Table = text.parse().unwrap();
    let sections = ["units", "words"].into_iter().filter_map(|section| file.get(section)?.as_table());
    let fields = sections
        .flat_map(Table::values)
        .flat_map(|entry| ["label", "unicode", "aliases"].map(|key| entry.get(key)));
    let values = fields
        .flatten()
        .flat_map(|field| field.as_array().map_or(std::slice::from_ref(field), Vec::as_slice));
    values.filter_map(Value::as_str).map(String::from).collect()
}

#[test]
fn a_wider_symbol_is_no_core_symbol_in_another_case() {
    let core = symbols("units.toml");
    let files =
        include_str!("../../catalogs/index.txt").lines().filter_map(|line| line.strip_prefix("wider "));
    let wider = files.flat_map(|file| symbols(&format!("catalogs/{file}")));
    let alike: BTreeSet<_> =
        wider.filter(|new| core.iter().any(|old| old.eq_ignore_ascii_case(new))).collect();
    // The core alone takes the case of these to be deliberate, and reads none of them.
    assert_eq!(Vec::from_iter(alike), ["Bps", "U", "mM", "nM", "uM"]);
}

#[test]
fn a_symbol_of_the_core_keeps_its_meaning_where_it_is_shared() {
    for (symbol, name) in [
        ("Gb", "gigabit"),
        ("Gs", "gigasecond"),
        ("PS", "petasiemens"),
        ("RT", "ronnatesla"),
        ("fL", "femtoliter"),
        ("Sv", "sievert"),
        ("st", "stone"),
        ("mil", "mil"),
        ("mrad", "milliradian"),
        ("g", "gram"),
        ("K", "kelvin"),
        ("R", "degree Rankine"),
    ] {
        let (text, expected) = (format!("2 {symbol}"), parse_lenient(&format!("2 {name}")).unwrap());
        assert_eq!((parse(&text), parse_lenient(&text)), (Ok(expected), Ok(expected)), "{symbol}");
    }
}

#[test]
fn a_slip_of_letter_case_is_still_read() {
    check(
        UNAIDED,
        &[
            ("2 Gal", 2.0, "gal"),
            ("2 ua", 2.0, "uA"),
            ("2 sv", 2.0, "Sv"),
            ("2 AU", 2.0, "au"),
            ("2 Cl", 2.0, "cl"),
            ("2 Kg/L", 2.0, "kg/l"),
            ("2 wh/L", 2.0, "Wh/l"),
            ("2 Kj/K", 2.0, "kJ/K"),
            ("2 KG/M3", 2.0, "kg/m^3"),
        ],
    );
}

#[test]
fn a_slip_that_is_the_symbol_of_another_unit_needs_its_dimension() {
    refuse(Ambiguous, &["2 AT", "2 At", "2 D", "2 G", "2 Ly", "2 M", "2 q", "2 pb", "2 p", "3000 U/min"]);
    check(WANTED, &[("2 AT", 2.0, "at"), ("2 Ly", 2.0, "ly"), ("2 q", 2.0, "Q"), ("2 pb", 2.0, "PB")]);
    check(WANTED, &[("3000 U/min", 3000.0, "rpm")]);
}

#[test]
fn a_name_of_several_words_hides_no_product() {
    check(UNAIDED, &[("2 hp s", 2.0, "hp*s"), ("2 hp m-2", 2.0, "hp/m^2"), ("2 per mil", 2.0, "mil^-1")]);
    check(
        WANTED,
        &[("2 ft lb", 2.0, "lb*ft"), ("2 inch pounds", 2.0, "lb*in"), ("2 ampere turns", 2.0, "A*turn")],
    );
}
