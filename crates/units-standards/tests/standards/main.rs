//! Expected values come from the definitions in each standard.
#![cfg(all(
    feature = "alloc",
    feature = "ucum",
    feature = "cf",
    feature = "senml",
    feature = "unece",
    feature = "cldr"
))]

mod bad_input;
mod cf;
mod cldr;
mod lists;
mod ucum;
mod vocabularies;
mod writing;

use units_standards::Standard;

/// Checks that a value in one code is another in the next, to the rounding of a few operations.
#[track_caller]
fn converts(standard: Standard, cases: &[(f64, &str, f64, &str)]) {
    for &(value, from, expected, to) in cases {
        let found = standard.convert(value, from, to).unwrap_or_else(|error| panic!("{from}: {error}"));
        assert!(
            (found - expected).abs() <= 1e-14 * expected.abs(),
            "{value} {from} is {expected} {to}: {found}"
        );
    }
}

/// Checks that each code is the unit of a strict text.
#[track_caller]
fn reads(standard: Standard, cases: &[(&str, &str)]) {
    for (code, text) in cases {
        assert_eq!(standard.unit(code), Ok(unit(text)), "{code}");
    }
}

#[track_caller]
fn refuses(standard: Standard, codes: &[&str]) {
    for code in codes {
        assert!(standard.check(code).is_err(), "{code}");
    }
}

#[track_caller]
fn unit(text: &str) -> units_core::AnyUnit {
    units_core::parse(&format!("1 {text}")).unwrap().unit()
}
