//! A units.toml at run time. It takes the way of `units!` up to the packed table, which is then kept
//! for the life of the process.

mod codata;

use std::boxed::Box;
use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use units_model::file::check::naming::hash;
use units_model::file::problem::Problem;
use units_model::file::{self, Setting};
use units_model::table::{Layer, Scope};
use units_model::unit::Table;
use units_text::error::causes;

use crate::limits::{MAX_FILES, MAX_LOADED};
use crate::{Catalog, Error};

struct Loaded {
    text: String,
    table: &'static Table,
}

/// By the id of the table.
static LOADED: Mutex<BTreeMap<u64, Loaded>> = Mutex::new(BTreeMap::new());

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
    /// the cause and the remedy, and nothing is kept. Past [`MAX_LOADED`] or [`MAX_FILES`] it is a
    /// [`Limit`](crate::ErrorKind::Limit) error. To reload an edited file, load it on the catalog that
    /// the first was loaded on.
    pub fn load(&self, text: &str) -> Result<Self, Error> {
        if text.len() > MAX_LOADED {
            return Err(causes::FILE_TOO_LONG.error(&[&MAX_LOADED]));
        }
        let (parents, normalized) = (self.0.scope(), file::normalized(text));
        let id = id_above(parents, hash(0, &normalized));
        let mut setting = Setting { parents, layer: Layer::File, id, family: Setting::LOADED };
        let links = setting.links();
        // The lock is held throughout, so that two threads with one text keep one table.
        let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
        if parents.0.iter().any(|table| loaded.get(&table.id).is_some_and(|known| known.text == normalized)) {
            return Ok(*self);
        }
        while let Some(known) = loaded.get(&setting.id) {
            let has_same_parents =
                known.table.links.iter().map(|link| link.id).eq(links.iter().map(|link| link.id));
            if known.text == normalized && has_same_parents {
                return self.0.with_table(known.table).map(Self);
            }
            setting.id = id_above(parents, setting.id);
        }
        if parents.layer(Layer::File).count() == MAX_FILES {
            return Err(causes::TOO_MANY_CATALOGS.error(&[&MAX_FILES]));
        }
        let checked =
            file::check(&[&normalized], setting).map_err(|problem| mistake(&problem, &normalized, text))?;
        let table = &*Box::leak(Box::new(Box::leak(Box::new(checked.packed)).table(Vec::leak(links))));
        loaded.insert(setting.id, Loaded { text: normalized, table });
        self.0.with_table(table).map(Self)
    }
}

/// An id above those of the parents. Factors sort by it, and a file can name only the products whose last
/// factor is its own.
fn id_above(parents: Scope<'_, '_>, seed: u64) -> u64 {
    let highest = parents.0.iter().map(|table| table.id).fold(Setting::FIRST_ID, u64::max);
    let mixed = parents.0.iter().fold(seed, |seed, table| hash(seed ^ table.id, "parent"));
    // Most of the room is left for the files that may follow.
    highest.wrapping_add(1 + mixed % ((u64::MAX - highest) / 16).max(1 << 32)) | Setting::FIRST_ID
}

/// The error for a problem in `normalized`. Its span is that line of `text`.
fn mistake(problem: &Problem, normalized: &str, text: &str) -> Error {
    let line = problem.line(normalized);
    let mut lines = text.split_inclusive('\n');
    let start: usize = lines.by_ref().take(line - 1).map(str::len).sum();
    let span = start..start + lines.next().map_or(0, |line| line.trim_end().len());
    units_text::error::of_file(&format!("line {line}: {}", problem.message), span)
}
