//! The tables that have been loaded, each kept once, up to a total.

use std::boxed::Box;
use std::collections::BTreeMap;
use std::string::String;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

use units_model::file::check::naming::hash;
use units_model::file::{Checked, Setting};
use units_model::table::{Layer, Scope};
use units_model::unit::Table;
use units_text::error::causes;

use crate::Error;
use crate::limits::MAX_FILES;

/// About what an entry costs besides its text and the parts of its table.
const ENTRY_BYTES: usize = 512;

struct Kept {
    /// Each text and its table, by the id of the table.
    files: BTreeMap<u64, (String, &'static Table)>,
    bytes: usize,
}

pub(super) struct Store {
    kept: Mutex<Kept>,
    limit: usize,
}

impl Store {
    pub(super) const fn new(limit: usize) -> Self {
        Self { kept: Mutex::new(Kept { files: BTreeMap::new(), bytes: 0 }), limit }
    }

    /// The table of `text` above `parents`, or `None` if it is one of them. `check` makes a table that
    /// is not kept yet. It runs with no lock held, so a large file delays no other thread.
    pub(super) fn table(
        &self,
        parents: Scope<'_, 'static>,
        text: &str,
        check: impl Fn(Setting<'_, 'static>) -> Result<Checked, Error>,
    ) -> Result<Option<&'static Table>, Error> {
        let id = id_above(parents, hash(0, text));
        let mut setting = Setting { parents, layer: Layer::File, id, family: Setting::LOADED };
        let (links, mut kept) = (setting.links(), self.lock());
        if parents.0.iter().any(|table| kept.files.get(&table.id).is_some_and(|(known, _)| known == text)) {
            return Ok(None);
        }
        loop {
            while let Some((known, table)) = kept.files.get(&setting.id) {
                if known == text
                    && table.links.iter().map(|link| link.id).eq(links.iter().map(|link| link.id))
                {
                    return Ok(Some(table));
                }
                setting.id = id_above(parents, setting.id);
            }
            if parents.layer(Layer::File).count() == MAX_FILES {
                return Err(causes::TOO_MANY_CATALOGS.error(&[&MAX_FILES]));
            }
            self.total_with(&kept, text.len())?;
            drop(kept);
            let packed = check(setting)?.packed;
            kept = self.lock();
            // Another thread may have taken the id meanwhile, most likely with the same text.
            if !kept.files.contains_key(&setting.id) {
                let parts =
                    [&packed.records, &packed.pool, &packed.words, &packed.buckets].map(Vec::capacity);
                kept.bytes = self
                    .total_with(&kept, text.len() + packed.text.capacity() + parts.iter().sum::<usize>())?;
                let table = &*Box::leak(Box::new(Box::leak(Box::new(packed)).table(Vec::leak(links))));
                kept.files.insert(setting.id, (text.into(), table));
                return Ok(Some(table));
            }
        }
    }

    fn lock(&self) -> MutexGuard<'_, Kept> {
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The bytes that are kept, with one more entry of so many.
    fn total_with(&self, kept: &Kept, bytes: usize) -> Result<usize, Error> {
        let total = kept.bytes + bytes + ENTRY_BYTES;
        if total <= self.limit { Ok(total) } else { Err(causes::TOO_MUCH_LOADED.error(&[&self.limit])) }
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

#[cfg(test)]
mod tests {
    use std::{format, ptr};

    use super::*;
    use crate::{Catalog, ErrorKind};

    /// `meanwhile` runs where the file is checked.
    fn load(store: &Store, kilograms: usize, meanwhile: impl Fn()) -> Result<&'static Table, Error> {
        let text = format!("[units]\npallet = '{kilograms} kg'");
        let table = store.table(Catalog::BUILT_IN.0.scope(), &text, |setting| {
            assert!(store.kept.try_lock().is_ok(), "the lock is held");
            meanwhile();
            Ok(units_model::file::check(&[&text], setting).ok().unwrap())
        });
        table.map(Option::unwrap)
    }

    #[test]
    fn a_text_that_is_loaded_during_its_own_check_is_kept_once() {
        let store = Store::new(1 << 20);
        let outer = load(&store, 1, || _ = load(&store, 1, || ())).unwrap();
        assert!(ptr::eq(outer, load(&store, 1, || panic!("checked again")).unwrap()));
        assert_eq!(store.lock().files.len(), 1);
    }

    #[test]
    fn past_the_total_a_new_text_is_refused_and_an_old_one_still_loads() {
        let store = Store::new(10_000);
        let error = (1..20).find_map(|kilograms| load(&store, kilograms, || ()).err()).unwrap();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!((5000..=10_000).contains(&store.lock().bytes));
        assert!(load(&store, 1, || panic!("checked again")).is_ok());
    }
}
