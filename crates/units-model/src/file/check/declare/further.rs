//! The entries of `[words]`: more spellings and prefixes for a unit that is defined elsewhere.

use alloc::string::String;
use alloc::vec::Vec;

use super::spell::folded_names;
use super::{Declared, Place, Prefixing, Unit};
use crate::file::check::naming::{self, has_operator};
use crate::file::problem::{Result, refuse};
use crate::file::read::{Text, UnitEntry, WordsEntry};
use crate::file::{Map, table_of};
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
    /// The label, the name and the plural to print. Any may be empty.
    pub printed: [String; 3],
}

impl Further {
    /// Whether it adds more than spellings, and so needs a record.
    pub fn is_addition(&self) -> bool {
        self.prefixes != 0
            || self.minor.is_some()
            || self.entry.flags != 0
            || self.printed.iter().any(|text| !text.is_empty())
    }
}

fn key(place: Place) -> [u8; 16] {
    (u128::from(place.table) << 16 | u128::from(place.index)).to_le_bytes()
}

impl Declared {
    pub(super) fn declare_further(&mut self, entries: Vec<WordsEntry>, parents: Scope<'_, '_>) -> Result<()> {
        for entry in entries {
            let further = self.further_words(entry, parents)?;
            self.further.push(further);
        }
        for index in 0..self.further.len() {
            for item in 0..self.further[index].entry.words.aliases.len() {
                let alias = self.further[index].entry.words.aliases[item].clone();
                if has_operator(&alias.text) {
                    refuse!(alias.at, "`{}` would be read as a product: choose a plain symbol", alias.text);
                }
                self.declare_symbol(&alias, self.units.len() + index)?;
            }
        }
        self.find_stems(parents);
        Ok(())
    }

    fn further_words(&mut self, entry: WordsEntry, parents: Scope<'_, '_>) -> Result<Further> {
        let known = self.whole(&entry.unit.text, parents);
        let (unit, role) = known.unwrap_or((self.place(self.units.len()), Role::Plain));
        if known.is_none() {
            // A product that has no entry gets one that nothing lists.
            let (key, label, product) = (entry.unit.clone(), entry.unit.clone(), Some(entry.unit.clone()));
            let entry = UnitEntry { key, label, product, flags: flag::UNLISTED, ..Default::default() };
            self.units.push(Unit { entry, ..Default::default() });
        }
        naming::check_symbols(&[&entry.words.shared, &entry.implied, &entry.mistaken, &entry.terse])?;
        let names = folded_names(&[], &entry.words.names, entry.unit.at)?;

        let mut prefixes = 0;
        for wanted in &entry.words.prefixes {
            for &position in &self.prefixes_named(wanted)? {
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
        if let (1.., Some(table)) = (prefixes, table_of(parents, unit.table)) {
            let def = table.def(unit.index);
            prefixes &= !def.prefixes();
            if def.prefixes() == 0 && def.product().sole_atom() != Some(def) {
                refuse!(
                    entry.unit.at,
                    "`{}` is a product, so it takes no prefix: put the prefixes on its factors",
                    entry.unit.text
                );
            }
        }
        let minor = match &entry.minor {
            Some(minor) => Some(self.require_whole("minor", minor, parents)?.0),
            None => None,
        };
        let [label, name, plural] = &entry.printed;
        label.iter().try_for_each(naming::check_symbol)?;
        name.iter().chain(plural).try_for_each(|name| naming::check_name(&name.text, name.at))?;
        let text = |given: &Option<Text>| given.as_ref().map(|given| given.text.clone());
        let plural = text(plural).or(text(name).map(|name| naming::plural(&name)));
        let printed = [text(label), text(name), plural].map(Option::unwrap_or_default);
        Ok(Further { printed, unit, names, prefixes, stems: Vec::new(), minor, entry })
    }

    /// Gives each entry that adds prefixes the symbols of its unit, in one pass over the parents' words.
    fn find_stems(&mut self, parents: Scope<'_, '_>) {
        let (mut lists, mut stems) = (Map::default(), Vec::new());
        for further in &self.further {
            if further.prefixes != 0 && lists.insert(&key(further.unit), stems.len()).is_none() {
                stems.push(Vec::new());
            }
        }
        for table in if stems.is_empty() { &[] } else { parents.0 } {
            for word in table.all_words() {
                if word.usage == Usage::Symbol
                    && word.def.table.id == table.id
                    && let Some(list) = lists.get(&key(word.def.into()))
                    && let Ok(stem) = str::from_utf8(word.text)
                    && stem.chars().all(|next| next == '_' || next.is_alphanumeric())
                {
                    stems[list].push(String::from(stem));
                }
            }
        }
        for further in &mut self.further {
            if let (1.., Some(list)) = (further.prefixes, lists.get(&key(further.unit))) {
                further.stems = stems[list].clone();
            }
        }
    }
}
