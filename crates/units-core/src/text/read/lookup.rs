//! What one word can mean.
//!
//! The first of these to fit decides: a symbol, a prefix and a symbol, a name, a prefix and a
//! name, a symbol in another letter case. All but the first two are for lenient text.

use crate::catalog::built_in::defs::TABLE;
use crate::catalog::def::{Def, Prefix};
use crate::catalog::words::{Table, Usage, Word};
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
            self.heed_overrides(&mut found, text);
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
        // Another letter case is no surer than a shared symbol as it stands.
        found.own = if found.is_folded && found.own > 0 { found.len } else { found.own };
        found
    }

    /// Keeps the names of a built-in unit from slipping past a file that overrides its label.
    fn heed_overrides(&self, found: &mut Readings, text: &str) {
        let Some(named) = found.defs().next().filter(|def| found.len == 1 && def.table.is_none()) else {
            return;
        };
        let overriding = |word: &str| {
            let mut symbols = self.catalog.files().flat_map(|table| table.like(word.as_bytes()));
            symbols
                .find(|symbol| symbol.usage == Usage::Symbol && symbol.def.overrides)
                .map(|symbol| symbol.def)
        };
        // "Tons" is the plural of the symbol; "gallons" may mean either gallon.
        if let Some(own) = overriding(text).or_else(|| overriding(text.strip_suffix(['s', 'S'])?)) {
            *found = Readings::default();
            found.add(own.unit());
        } else if let Some(own) = overriding(named.label).filter(|own| own.dimension == named.dimension)
            && [named.name, named.plural].iter().any(|name| name.eq_ignore_ascii_case(text))
        {
            found.add(own.unit());
        }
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
    // Nobody types µM or kG by accident: those are other units.
    let mut letters = text.chars();
    if let (Some(first), Some(second), None) = (letters.next(), letters.next(), letters.next())
        && !first.is_uppercase()
        && second.is_uppercase()
    {
        return;
    }
    found.add_words(table, text, |word| word.usage == Usage::Symbol && !swaps_twins(table, text, word));
    // A whole label wins over a prefixed form that has no entry: FT is feet, not femtoteslas.
    let has_label = found.defs().any(|def| def.prefixed.is_none());
    let mut is_likely = found.len > 0;
    for (prefix, rest) in prefix_cuts(text, true) {
        let fits = |word: &Word| follows_prefix(word) && !swaps_twins(table, rest, word);
        for unit in prefixed(table, prefix, rest, fits).filter(|unit| !has_label || unit.head.is_some()) {
            // Two letters nearly always spell some rare form: "em" is not the exameter.
            is_likely |= unit.head.is_some() || rest.len() > 1 || Prefix::get(prefix).symbol == "k";
            found.add(unit);
        }
    }
    if !is_likely {
        *found = Readings::default();
    }
}

/// Whether `word` differs from `text` in a first letter whose case alone tells two units of one
/// dimension apart: Bps is not bps. A word that is a name too, such as "bit", has no case.
fn swaps_twins(table: &Table, text: &str, word: &Word) -> bool {
    let unit_of = |text: &[u8]| table.symbol(text.get(..1)?);
    let are_twins = unit_of(text.as_bytes())
        .zip(unit_of(word.text))
        .is_some_and(|(a, b)| a.id != b.id && a.dimension == b.dimension);
    are_twins && !table.like(word.text).any(|other| other.usage == Usage::Name)
}
