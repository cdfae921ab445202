//! Enters every entry under its words, so that definitions can refer to each other in any order.

mod dimensions;
mod further;
mod prefixes;
mod spell;
mod units;

use alloc::vec::Vec;

pub use further::Further;
pub use prefixes::{KnownPrefix, Prefixing};
pub use units::Unit;

use super::{Meanings, naming};
use crate::file::problem::{Result, refuse};
use crate::file::read::{ConstantEntry, DimensionEntry, File, PrefixEntry, Text};
use crate::file::{Map, Setting, bounds, latest_first};
use crate::table::{Def, Role, Scope, Usage};

/// A record of this file's table or of another.
#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub table: u64,
    pub index: u16,
}

impl From<Def<'_>> for Place {
    fn from(def: Def<'_>) -> Self {
        Self { table: def.table.id, index: def.index }
    }
}

/// The entries of a file, under their words.
#[derive(Default)]
pub struct Declared {
    pub id: u64,
    pub prefixes: Vec<PrefixEntry>,
    pub known_prefixes: Vec<KnownPrefix>,
    pub dimensions: Vec<DimensionEntry>,
    pub units: Vec<Unit>,
    pub further: Vec<Further>,
    pub constants: Vec<ConstantEntry>,
    pub derived: Vec<Text>,
    pub spellings: Vec<Text>,
    /// The built-in base units, if this is the core.
    pub bases: Vec<usize>,
    /// An index past the units is that of a `[words]` entry.
    pub symbols: Map,
    pub dimension_names: Map,
    pub constant_names: Map,
    /// From a unit and a prefix to the entry for them.
    prefixed: Map,
    most_words: usize,
}

impl Declared {
    pub fn new(file: File, setting: Setting<'_, '_>) -> Result<Self> {
        let File { prefixes, dimensions, units, words, constants, derived, spellings } = file;
        let (parents, most_words) = (setting.parents, setting.bound(bounds::WORDS));
        let mut declared = Self {
            id: setting.id,
            prefixes,
            dimensions,
            constants,
            derived,
            spellings,
            most_words,
            ..Self::default()
        };
        declared.declare_prefixes(setting)?;
        declared.units.reserve(units.len());
        for entry in units {
            declared.declare_unit(entry, parents)?;
        }
        for step in &[Self::link_prefixed, Self::grant_prefixes, Self::spell] {
            for index in 0..declared.units.len() {
                step(&mut declared, index, parents)?;
            }
        }
        declared.declare_further(words, parents)?;
        declared.declare_dimensions(setting)?;
        for index in 0..declared.constants.len() {
            let Text { text: name, at } = &declared.constants[index].name;
            if !naming::is_identifier(name) {
                refuse!(*at, "`{name}` cannot name a Rust constant: use letters, digits and _");
            }
            declared.constant_names.insert(name.as_bytes(), index);
        }
        Ok(declared)
    }

    pub fn place(&self, index: usize) -> Place {
        Place { table: self.id, index: index as u16 }
    }

    /// What messages call the owner of a symbol.
    pub fn name_of(&self, index: usize) -> &str {
        match self.units.get(index) {
            Some(unit) => &unit.name,
            None => &self.further[index - self.units.len()].entry.unit.text,
        }
    }

    /// The unit that has a whole symbol, in this file or another, and its role.
    fn whole(&self, symbol: &str, parents: Scope<'_, '_>) -> Option<(Place, Role)> {
        if let Some(index) = self.symbols.get(symbol.as_bytes())
            && index < self.units.len()
        {
            return Some((self.place(index), self.units[index].role));
        }
        for table in &latest_first(parents) {
            if let Some(word) = table.word(symbol.as_bytes(), Usage::Symbol) {
                return Some((word.def.into(), word.def.role()));
            }
        }
        None
    }

    fn require_whole(&self, key: &str, symbol: &Text, parents: Scope<'_, '_>) -> Result<(Place, Role)> {
        let Text { text, at } = symbol;
        let Some(whole) = self.whole(text, parents) else {
            let remedy = Meanings::of_tables(parents, self).suggest_unit(text);
            refuse!(*at, "`{key}` needs the label of one unit, which `{text}` is not: {remedy}");
        };
        Ok(whole)
    }

    /// Enters a symbol, and says whether it is new.
    fn declare_symbol(&mut self, symbol: &Text, index: usize) -> Result<bool> {
        naming::check_symbol(symbol)?;
        self.check_room(&self.symbols, symbol.at)?;
        let Some(other) = self.symbols.insert(symbol.text.as_bytes(), index) else { return Ok(true) };
        if other == index {
            return Ok(false);
        }
        let (section, key) = match self.units.get(other) {
            Some(unit) if unit.role == Role::Level => ("levels", &*unit.entry.key.text),
            Some(unit) => ("units", &*unit.entry.key.text),
            None => ("words", self.name_of(other)),
        };
        refuse!(
            symbol.at,
            "duplicate label `{}`, which [{section}.{key}] has too: give one of them another",
            symbol.text
        )
    }

    pub(super) fn check_room(&self, words: &Map, at: usize) -> Result<()> {
        if words.count() >= self.most_words {
            refuse!(
                at,
                "the file has more than {} symbols and prefixed forms, which is too many to load: allow fewer prefixes",
                self.most_words
            );
        }
        Ok(())
    }
}
