//! The entries of `[words]`: more spellings and prefixes for a unit that is defined elsewhere.

use alloc::string::String;
use alloc::vec::Vec;

use super::declare::{Declared, Place, Prefixing, Unit};
use super::naming::{self, has_operator};
use super::spell::with_plurals;
use crate::file::problem::{Result, refuse};
use crate::file::read::{UnitEntry, WordsEntry};
use crate::table::layout::flag;
use crate::table::{Role, Scope, Usage};

pub struct Further {
    pub entry: WordsEntry,
    pub unit: Place,
    /// Folded, with their plurals.
    pub names: Vec<String>,
    /// One bit for each prefix that it adds, and the symbols that those go on.
    pub prefixes: u64,
    pub stems: Vec<String>,
    pub minor: Option<Place>,
}

impl Further {
    /// Whether it adds more than spellings, and so needs a record.
    pub fn is_addition(&self) -> bool {
        self.prefixes != 0 || self.minor.is_some() || self.entry.flags != 0
    }
}

impl Declared {
    pub(super) fn declare_further(&mut self, entries: Vec<WordsEntry>, parents: Scope<'_, '_>) -> Result<()> {
        for entry in entries {
            let further = self.further_words(entry, parents)?;
            self.further.push(further);
        }
        for index in 0..self.further.len() {
            for alias in self.further[index].entry.words.aliases.clone() {
                if has_operator(&alias.text) {
                    refuse!(alias.at, "`{}` would be read as a product: choose a plain symbol", alias.text);
                }
                self.declare_symbol(&alias, self.units.len() + index)?;
            }
        }
        Ok(())
    }

    fn further_words(&mut self, entry: WordsEntry, parents: Scope<'_, '_>) -> Result<Further> {
        let words = &entry.words;
        let known = self.whole(&entry.unit.text, parents);
        let (unit, role) = known.unwrap_or((self.place(self.units.len()), Role::Plain));
        if known.is_none() {
            // A product that has no entry gets one that nothing lists.
            let [key, label, product] = [(); 3].map(|()| entry.unit.clone());
            let entry =
                UnitEntry { key, label, product: Some(product), flags: flag::UNLISTED, ..Default::default() };
            self.units.push(Unit { entry, ..Default::default() });
        }
        words
            .shared
            .iter()
            .chain(&entry.implied)
            .chain(&entry.mistaken)
            .chain(&entry.terse)
            .try_for_each(naming::check_symbol)?;
        let names = with_plurals(Vec::new(), &words.names);
        names.iter().try_for_each(|name| naming::check_name(name, entry.unit.at))?;

        let (mut prefixes, mut stems) = (0, Vec::new());
        for wanted in &words.prefixes {
            for position in self.prefixes_named(wanted)? {
                match self.known_prefixes[position].prefixing {
                    Prefixing::BuiltIn(number) if role == Role::Plain && unit.table != self.id => {
                        prefixes |= 1 << number
                    }
                    _ => refuse!(
                        wanted.at,
                        "[words] gives built-in prefixes to a unit of another file that has no offset: put these in the unit's own entry"
                    ),
                }
            }
        }
        if let Some(table) = parents.0.iter().find(|table| table.id == unit.table).filter(|_| prefixes != 0) {
            let def = table.def(unit.index);
            prefixes &= !def.prefixes();
            let symbols = table.all_words().filter(|word| word.usage == Usage::Symbol && word.def == def);
            let symbols = symbols.map(|word| String::from_utf8_lossy(word.text).into_owned());
            stems.extend(
                symbols.filter(|stem| stem.chars().all(|next| next == '_' || next.is_alphanumeric())),
            );
            if def.prefixes() == 0 && def.product().sole_atom() != Some(def) {
                refuse!(
                    entry.unit.at,
                    "`{}` is a product, so it takes no prefix: put the prefixes on its factors",
                    entry.unit.text
                );
            }
        }
        let minor =
            entry.minor.as_ref().map(|minor| self.require_whole("minor", minor, parents)).transpose()?;
        Ok(Further { unit, names, prefixes, stems, minor: minor.map(|(place, _)| place), entry })
    }
}
