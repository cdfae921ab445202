//! `--check`: engines join files by the names of their columns, whatever the units.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use units_arrow::Units;

use super::{failure, open};
use crate::failure::{Failure, Result, shortened, warn};

pub fn run(units: &Units, paths: &[PathBuf]) -> Result<()> {
    // For each column, its different units and the first file that has each.
    let mut stated = BTreeMap::<String, Vec<(String, &Path)>>::new();
    let mut unstated = BTreeMap::<String, &Path>::new();
    for path in paths {
        let file = open(path)?;
        let mut bare: BTreeSet<_> = file.schema().fields().iter().map(|field| field.name().clone()).collect();
        for (column, unit) in file.units(units).map_err(|error| failure(&error).in_file(path))? {
            bare.remove(&column);
            let known = stated.entry(column).or_default();
            if !known.iter().any(|(other, _)| units.are_same(other, &unit)) {
                known.push((unit, path));
            }
        }
        for column in bare {
            unstated.entry(column).or_insert(path);
        }
    }

    let mut differences = Vec::new();
    for (column, found) in &stated {
        let places =
            found.iter().map(|(unit, path)| format!("\"{}\" in {}", shortened(unit), path.display()));
        let has =
            format!("column \"{}\" has {}", shortened(column), places.collect::<Vec<_>>().join(" and "));
        match unstated.get(column) {
            _ if found.len() > 1 => differences.push(has),
            Some(path) => warn(format_args!("{has}, but no unit in {}", path.display())),
            None => {}
        }
    }
    if !differences.is_empty() {
        return Err(
            Failure::new(differences.join("; ")).hint("convert them to one unit with --to COLUMN=UNIT")
        );
    }
    Ok(writeln!(
        io::stdout(),
        "ok: no column has two units (files: {}, columns with a unit: {})",
        paths.len(),
        stated.len()
    )?)
}
