//! What one word can mean.
//!
//! The first of these to fit decides: a symbol, a prefix and a symbol, a name, a prefix and a
//! name, a symbol in another letter case. All but the first two are for lenient text.

use crate::table::built_in::defs::TABLE;
use crate::table::def::{Def, Prefix};
use crate::table::words::{Table, Usage, Word};
use crate::{AnyUnit, Catalog};

/// More readings than this are as ambiguous as this many.
const MAX_READINGS: usize = 8;

#[derive(Clone, Copy, Default)]
pub(super) struct Readings {
    units: [Option<AnyUnit>; MAX_READINGS],
    pub(super) len: usize,
    /// How many of the readings hold with no wanted dimension. The others are shared symbols.
    pub(super) own: usize,
    /// Whether they are symbols in another letter case.
    pub(super) is_folded: bool,
    pub(super) is_name: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    pub(super) catalog: &'a Catalog,
    pub(super) is_lenient: bool,
    /// Whether the letter case of a word in capitals says nothing.
    pub(super) distrusts_case: bool,
}

impl Readings {
    pub(super) fn get(&self, index: usize) -> Option<AnyUnit> {
        *self.units.get(index)?
    }

    fn add(&mut self, unit: AnyUnit) {
        if self.len < MAX_READINGS && !self.units.contains(&Some(unit)) {
            self.units[self.len] = Some(unit);
            self.len += 1;
        }
    }

    fn add_words(&mut self, table: &Table, text: &str, fits: impl Fn(&Word) -> bool) {
        table.like(text.as_bytes()).filter(fits).for_each(|word| self.add(word.def.unit()));
    }

    fn defs(&self) -> impl Iterator<Item = &'static Def> + '_ {
        self.units.iter().flatten().filter_map(|unit| unit.head)
    }
}

/// The rest of `text` after `start`, in any letter case if `folds`.
fn after<'a>(text: &'a str, start: &str, folds: bool) -> Option<&'a str> {
    // Most prefixes fail on the first byte, which is much cheaper to compare.
    text.bytes().next().zip(start.bytes().next()).filter(|(a, b)| a.eq_ignore_ascii_case(b))?;
    let (first, rest) = text.split_at_checked(start.len())?;
    (!rest.is_empty() && (first == start || (folds && first.eq_ignore_ascii_case(start)))).then_some(rest)
}

/// Each way to cut a prefix's symbol off `text`: the prefix's number and the rest.
pub(super) fn prefix_cuts(text: &str, folds: bool) -> impl Iterator<Item = (u8, &str)> {
    Prefix::all().flat_map(move |(number, prefix)| {
        prefix.symbols.iter().filter_map(move |symbol| Some((number, after(text, symbol, folds)?)))
    })
}

fn follows_prefix(word: &Word) -> bool {
    matches!(word.usage, Usage::Symbol | Usage::Stem)
}

/// The units that a prefix makes of those words of a table that fit `rest`.
fn prefixed<'a>(
    table: &'a Table,
    prefix: u8,
    rest: &'a str,
    fits: impl Fn(&Word) -> bool,
) -> impl Iterator<Item = AnyUnit> {
    let words = table.like(rest.as_bytes()).filter(move |word| word.def.takes(prefix) && fits(word));
    words.filter_map(move |word| AnyUnit::prefixed(word.def, prefix))
}

impl Lookup<'_> {
    pub(super) fn readings(&self, text: &str) -> Readings {
        let mut found = Readings::default();
        if !self.distrusts_case || text.contains(char::is_lowercase) {
            self.search(&mut found, true, &|found, table| {
                table.symbol(text.as_bytes()).into_iter().for_each(|def| found.add(def.unit()))
            });
            self.search(&mut found, true, &|found, table| {
                for (prefix, rest) in prefix_cuts(text, false) {
                    let fits = |word: &Word| follows_prefix(word) && word.text == rest.as_bytes();
                    prefixed(table, prefix, rest, fits).for_each(|unit| found.add(unit));
                }
            });
        }
        if self.is_lenient && found.len == 0 {
            self.search(&mut found, false, &|found, table| {
                found.add_words(table, text, |word| word.usage == Usage::Name)
            });
            self.search(&mut found, false, &|found, table| prefixed_names(found, table, text));
            found.is_name = found.len > 0;
            self.search(&mut found, false, &|found, table| other_case(found, table, text));
            found.is_folded = !found.is_name;
        }
        found.own = found.len;
        if !found.defs().any(|def| def.overrides) {
            for table in self.catalog.tables() {
                found.add_words(table, text, |word| {
                    word.usage == Usage::Shared && word.text == text.as_bytes()
                });
            }
        }
        found
    }

    /// Unless something is found already, asks the users' files and then the built-in one. A
    /// user's unit hides the built-in ones if it overrides them, or if `hides`.
    fn search(&self, found: &mut Readings, hides: bool, ask: &dyn Fn(&mut Readings, &Table)) {
        if found.len > 0 {
            return;
        }
        self.catalog.files().for_each(|table| ask(found, table));
        if !(hides && found.len > 0 || found.defs().any(|def| def.overrides)) {
            ask(found, &TABLE);
        }
    }
}

fn prefixed_names(found: &mut Readings, table: &Table, text: &str) {
    let is_name = |word: &Word| word.usage == Usage::Name;
    for (number, prefix) in Prefix::all() {
        for rest in prefix.names.iter().filter_map(|name| after(text, name, true)) {
            prefixed(table, number, rest, is_name).for_each(|unit| found.add(unit));
        }
    }
    // A symbol that is also a name has a plural: kohms, Mbits.
    for (prefix, rest) in prefix_cuts(text, false) {
        let symbol = rest.strip_suffix('s').and_then(|singular| table.symbol(singular.as_bytes()));
        let fits = |word: &Word| is_name(word) && symbol.is_some_and(|def| def.id == word.def.id);
        prefixed(table, prefix, rest, fits).for_each(|unit| found.add(unit));
    }
}

fn other_case(found: &mut Readings, table: &Table, text: &str) {
    found.add_words(table, text, |word| word.usage == Usage::Symbol);
    // A whole label wins over a prefixed form that has no entry: FT is feet, not femtoteslas.
    let has_label = found.defs().any(|def| def.prefixed.is_none());
    for (prefix, rest) in prefix_cuts(text, true) {
        let units = prefixed(table, prefix, rest, follows_prefix);
        units.filter(|unit| !has_label || unit.head.is_some()).for_each(|unit| found.add(unit));
    }
}
