//! A units.toml at run time. It takes the way of `units!` up to the packed table, which is then kept
//! for the life of the process.

mod codata;
mod store;

use std::format;

use units_model::file;
use units_model::file::problem::Problem;
use units_text::error::causes;

use crate::limits::{MAX_KEPT, MAX_LOADED};
use crate::{Catalog, Error};
use store::Store;

static STORE: Store = Store::new(MAX_KEPT);

impl Catalog {
    /// This catalog with the units of a units.toml, given as its text. This needs the feature `load`.
    ///
    /// The file gets the checks and the bits that [`units!`](crate::units!) would give it, and may use
    /// the units of this catalog. Its tables last for the life of the process, so a quantity stays
    /// valid after a reload. The same text on the same catalog is kept once.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// let shop = Catalog::BUILT_IN.load("[units]\npallet = \"48 kg\"")?;
    /// assert_eq!(shop.parse_quantity("2 pallets"), Ok(kg(96.0)));
    ///
    /// let error = shop.load("[units]\ntruck = \"26 palet\"").unwrap_err();
    /// assert_eq!(error.to_string(), r#"line 2: in "26 palet", unknown unit `palet`: did you mean `pallet`?"#);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    ///
    /// A mistake in the file is an [`InvalidFile`](crate::ErrorKind::InvalidFile) error, with the line,
    /// the cause and the remedy, and nothing is kept. Past [`MAX_LOADED`], [`MAX_KEPT`] or
    /// [`MAX_FILES`](crate::limits::MAX_FILES) it is a [`Limit`](crate::ErrorKind::Limit) error. To reload an
    /// edited file, load it on the catalog that the first was loaded on.
    pub fn load(&self, text: &str) -> Result<Self, Error> {
        if text.len() > MAX_LOADED {
            return Err(causes::FILE_TOO_LONG.error(&[&MAX_LOADED]));
        }
        let normalized = file::normalized(text);
        let table = STORE.table(self.0.scope(), &normalized, |setting| {
            file::check(&[&normalized], setting).map_err(|problem| mistake(&problem, &normalized, text))
        })?;
        table.map_or(Ok(*self), |table| self.0.with_table(table).map(Self))
    }
}

/// The error for a problem in `normalized`. Its span is that line of `text`.
fn mistake(problem: &Problem, normalized: &str, text: &str) -> Error {
    let line = problem.line(normalized);
    let mut lines = text.split_inclusive('\n');
    let start: usize = lines.by_ref().take(line - 1).map(str::len).sum();
    let span = start..start + lines.next().map_or(0, |line| line.trim_end().len());
    units_text::error::of_file(&format!("line {line}: {}", problem.message), span)
}
