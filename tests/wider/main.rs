//! The units of the wider catalog, in text and in types, and the conventions.

mod conventions;
mod definitions;
mod everyday;
mod growth;
#[cfg(feature = "more")]
mod typed;

#[path = "../support/mod.rs"]
mod support;

use support::refuse;
use units_core::{AnyQuantity, Catalog, Error, ErrorKind};

/// A way to read a text and give it in a unit.
type Reading = fn(&Catalog, &str, &str) -> Result<AnyQuantity, Error>;

/// The reader is told which unit is wanted.
const WANTED: Reading = |catalog, text, unit| catalog.parse_to(text, catalog.parse_unit(unit).unwrap());

/// The reader is told nothing, and its result is converted.
const UNAIDED: Reading =
    |catalog, text, unit| catalog.parse_lenient(text)?.to(catalog.parse_unit(unit).unwrap());

#[track_caller]
fn check_in(catalog: &Catalog, read: Reading, cases: &[(&str, f64, &str)]) {
    for (text, expected, unit) in cases {
        match read(catalog, text, unit).map(|quantity| quantity.value()) {
            Ok(found) if (found / expected - 1.0).abs() < 1e-12 => {}
            other => panic!("{text:?} is {expected} {unit}, not {other:?}"),
        }
    }
}

#[track_caller]
fn check(read: Reading, cases: &[(&str, f64, &str)]) {
    check_in(&Catalog::BUILT_IN, read, cases);
}

#[track_caller]
fn refuse_into(kind: ErrorKind, cases: &[(&str, &str)]) {
    for (text, unit) in cases {
        let found = WANTED(&Catalog::BUILT_IN, text, unit);
        assert_eq!(found.map_err(|error| error.kind()), Err(kind), "{text:?} into {unit}");
    }
}
