//! Runs tables of reference results, which are not in the repository. README.md gives the command.

use units_core::{AnyQuantity, AnyUnit};

use crate::units::{same_size, unit_of};
use crate::{Localizer, Width};

/// Calls `check` on each row of a table, whose first column is a locale.
fn each_row(name: &str, mut check: impl FnMut(&Localizer, &[&str])) {
    let folder = std::env::var("CLDR_REFERENCE").expect("CLDR_REFERENCE names the folder of the tables");
    let table = std::fs::read_to_string(format!("{folder}/{name}")).expect(name);
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    for rows in rows.chunk_by(|a, b| a[0] == b[0]) {
        let localizer = Localizer::new(rows[0][0]).unwrap();
        rows.iter().for_each(|row| check(&localizer, row));
    }
}

fn units(mixed: &str) -> Vec<AnyUnit> {
    mixed.replace("-person", "").split("-and-").map(|id| unit_of(id).expect(id)).collect()
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * b.abs()
}

#[derive(Default)]
struct Score {
    passed: u32,
    all: u32,
}

impl Score {
    fn add(&mut self, passed: bool, row: &[&str], found: &dyn std::fmt::Debug) {
        self.passed += u32::from(passed);
        self.all += 1;
        if !passed {
            println!("{}\t{found:?}", row.join("\t"));
        }
    }

    fn require(&self, what: &str, percent: u32) {
        println!("{what}: {} of {}", self.passed, self.all);
        assert!(self.all > 0 && self.passed * 100 >= self.all * percent);
    }
}

#[test]
#[ignore = "needs the tables"]
fn texts_are_written_as_icu_writes_them() {
    let mut score = Score::default();
    each_row("cldr-text.tsv", |localizer, row| {
        let width = Width::ALL[["long", "short", "narrow"].iter().position(|name| *name == row[1]).unwrap()];
        let units = units(row[3]);
        let quantity = AnyQuantity::new(row[2].parse().unwrap(), units[0]);
        let text = match units.len() {
            1 => localizer.format(quantity, width),
            _ => localizer.format_mixed(quantity, &units, width),
        };
        score.add(text.as_deref() == Ok(row[4]), row, &text);
    });
    score.require("written", 99);
}

#[test]
#[ignore = "needs the tables"]
fn texts_of_icu_read_back() {
    let (mut score, mut misread) = (Score::default(), 0);
    each_row("cldr-text.tsv", |localizer, row| {
        let read = localizer.parse_to(row[4], units(row[3])[0]);
        let is_right = read.as_ref().map(|read| is_near(read.value(), row[2].parse().unwrap()));
        if is_right == Ok(false) {
            println!("MISREAD\t{}\t{read:?}", row.join("\t"));
            misread += 1;
        }
        if row[1] != "narrow" {
            score.add(is_right == Ok(true), row, &read);
        }
    });
    score.require("read", 95);
    assert_eq!(misread, 0);
}

#[test]
#[ignore = "needs the tables"]
fn units_are_preferred_as_cldr_prefers_them() {
    let mut score = Score::default();
    each_row("cldr-preferences.tsv", |localizer, row| {
        let parts = localizer.preferred(AnyQuantity::new(row[2].parse().unwrap(), units(row[3])[0]), row[1]);
        let expected: Vec<_> = units(row[4]).into_iter().zip(row[5].split(' ')).collect();
        let agrees = |(part, (unit, value)): (&AnyQuantity, &(AnyUnit, &str))| {
            same_size(&part.unit(), unit) && is_near(part.value(), value.parse().unwrap())
        };
        let passed = parts
            .as_ref()
            .is_ok_and(|parts| parts.len() == expected.len() && parts.iter().zip(&expected).all(agrees));
        score.add(passed, &row[..6], &parts);
    });
    score.require("preferred", 98);
}
