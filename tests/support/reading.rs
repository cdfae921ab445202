//! Tables of texts, with the value that each must have.

use units_core::{AnyQuantity, Catalog, Error, ErrorKind};

/// A way to read a text and give it in a unit.
pub type Reading = fn(&Catalog, &str, &str) -> Result<AnyQuantity, Error>;

/// The reader is told which unit is wanted.
pub const WANTED: Reading = |catalog, text, unit| catalog.parse_to(text, catalog.parse_unit(unit).unwrap());

/// The reader is told nothing, and its result is converted.
pub const UNAIDED: Reading =
    |catalog, text, unit| catalog.parse_lenient(text)?.to(catalog.parse_unit(unit).unwrap());

#[track_caller]
pub fn check_in(catalog: &Catalog, read: Reading, cases: &[(&str, f64, &str)]) {
    for (text, expected, unit) in cases {
        match read(catalog, text, unit).map(|quantity| quantity.value()) {
            Ok(found) if (found / expected - 1.0).abs() < 1e-12 => {}
            other => panic!("{text:?} is {expected} {unit}, not {other:?}"),
        }
    }
}

#[track_caller]
pub fn check(read: Reading, cases: &[(&str, f64, &str)]) {
    check_in(&Catalog::BUILT_IN, read, cases);
}

#[track_caller]
pub fn refuse_into(kind: ErrorKind, cases: &[(&str, &str)]) {
    for (text, unit) in cases {
        let found = WANTED(&Catalog::BUILT_IN, text, unit);
        assert_eq!(found.map_err(|error| error.kind()), Err(kind), "{text:?} into {unit}");
    }
}
