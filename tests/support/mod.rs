//! Helpers that several test programs share.
#![allow(dead_code, reason = "each program uses some of them")]

pub mod reading;

use std::cell::Cell;

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use units_core::{ErrorKind, parse_lenient};

/// How many floats apart two numbers are.
pub fn ulps(a: f64, b: f64) -> u64 {
    let ordered = |x: f64| if x < 0.0 { -(x.abs().to_bits() as i64) } else { x.abs().to_bits() as i64 };
    ordered(a).abs_diff(ordered(b))
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, relative: f64) {
    assert!((found / expected - 1.0).abs() <= relative, "found {found}, expected {expected}");
}

/// The same cases on every run, unless `PROPTEST_RNG_SEED` or `PROPTEST_CASES` say otherwise.
pub fn seeded(cases: u32) -> Config {
    let given = Config::default();
    let is_set = |name| std::env::var_os(name).is_some();
    Config {
        cases: if is_set("PROPTEST_CASES") { given.cases } else { cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { given.rng_seed } else { RngSeed::Fixed(1) },
        failure_persistence: None,
        ..given
    }
}

/// For a property that excuses a refusal, and so holds if everything is refused: `is_read` must be true
/// of at least `percent` of the cases.
#[track_caller]
pub fn mostly<S: Strategy>(percent: u32, cases: u32, strategy: S, is_read: impl Fn(S::Value) -> bool) {
    let (config, count) = (seeded(cases), Cell::new(0));
    let cases = config.cases;
    let result = TestRunner::new(config).run(&strategy, |case| {
        count.set(count.get() + u32::from(is_read(case)));
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(100 * count.get() >= percent * cases, "only {} of {cases} were read", count.get());
}

/// Each text is an error of this kind when no dimension is wanted.
#[track_caller]
pub fn refuse(kind: ErrorKind, texts: &[&str]) {
    for text in texts {
        assert_eq!(parse_lenient(text).map_err(|error| error.kind()), Err(kind), "{text:?}");
    }
}
