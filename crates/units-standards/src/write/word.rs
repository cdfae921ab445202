//! The one word of a standard for a unit.

use core::fmt;

use units_core::AnyUnit;

use super::{Code, Product, is_near, spell};
use crate::Standard;
use crate::factor::agree;
use crate::meaning::Meaning;
use crate::text::Text;
use crate::vocabulary::prefix::{self, Prefix};
use crate::vocabulary::{Mark, Row, Sense};

pub(super) type Word = Text<48>;

/// A name this short takes the symbol of a prefix: `mbar`, `kbyte`.
const SHORT_NAME: usize = 4;

pub(super) struct Style {
    prefixes: &'static [Prefix],
    /// Whether every unit takes a prefix, and not only those that are marked.
    prefixes_all: bool,
    /// Whether a symbol takes the name of a prefix.
    names_prefixes: bool,
    pub(super) spell: Option<fn(&Product, &mut Code) -> fmt::Result>,
}

impl Style {
    pub(super) fn of(standard: Standard) -> Self {
        let list = Self { prefixes: &[], prefixes_all: false, names_prefixes: false, spell: None };
        match standard {
            #[cfg(feature = "ucum")]
            Standard::Ucum => Self { prefixes: prefix::ucum(), spell: Some(spell::ucum), ..list },
            #[cfg(feature = "cf")]
            Standard::Cf => {
                Self { prefixes: prefix::cf(), prefixes_all: true, spell: Some(spell::cf), ..list }
            }
            #[cfg(feature = "cldr")]
            Standard::Cldr => Self {
                prefixes: prefix::cldr(),
                prefixes_all: true,
                names_prefixes: true,
                spell: Some(spell::cldr),
            },
            _ => list,
        }
    }
}

/// How well a row stands for a unit, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Same,
    Prefixed,
    SameSize,
    PrefixedSize,
}

/// The word for a whole unit. With `by_size`, that of another unit of its size will do.
pub(super) fn find(standard: Standard, unit: &AnyUnit, by_size: bool) -> Option<Word> {
    let worst = if by_size { Fit::PrefixedSize } else { Fit::Same };
    // A grammar will spell out a product whose line has another spelling.
    let is_done = !by_size && Style::of(standard).spell.is_some();
    by_label(standard, unit, worst, &|_| true)
        .or_else(|| if is_done { None } else { search(standard, unit, worst, &|_| true) })
}

/// The word for a factor. One that is a product itself, as `N.m` is, takes no exponent.
pub(super) fn find_factor(standard: Standard, unit: &AnyUnit, is_plain: bool) -> Option<Word> {
    let admits = |row: &Row| is_plain || !row.is(Mark::Write);
    by_label(standard, unit, Fit::Prefixed, &admits)
        .or_else(|| search(standard, unit, Fit::PrefixedSize, &admits))
}

/// Searches only the lines that spell the unit or its stem, which spares making the units of all others.
fn by_label(standard: Standard, unit: &AnyUnit, worst: Fit, admits: &dyn Fn(&Row) -> bool) -> Option<Word> {
    let stem = unit.split_prefix().map_or(*unit, |(_, stem)| stem);
    let [own, stem] = [Word::of(format_args!("{unit}"))?, Word::of(format_args!("{stem}"))?];
    let labels = [own.as_str(), stem.as_str()];
    search(standard, unit, worst.min(Fit::Prefixed), &|row| {
        labels.iter().any(|label| row.has_label(label)) && admits(row)
    })
}

fn search(standard: Standard, unit: &AnyUnit, worst: Fit, admits: &dyn Fn(&Row) -> bool) -> Option<Word> {
    let (vocabulary, style, split) = (standard.vocabulary(), Style::of(standard), unit.split_prefix());
    let mut best: Option<(Fit, Word)> = None;
    for row in
        vocabulary.rows.iter().filter(|row| row.sense == Sense::Unit && !row.is(Mark::Read) && admits(row))
    {
        let Ok(Meaning::Unit(own)) = vocabulary.meaning(row) else { continue };
        if own.dimension() != unit.dimension() {
            continue;
        }
        let is = |wanted: &AnyUnit| own == *wanted || vocabulary.also(row).as_ref() == Some(wanted);
        let takes_prefix = style.prefixes_all || row.is(Mark::Prefix);
        let prefixes = || style.prefixes.iter().filter(|_| takes_prefix);
        let ratio = unit.scale() / own.scale();
        let (fit, prefix) = match split {
            _ if is(unit) => (Fit::Same, None),
            Some((symbol, stem)) if is(&stem) && prefixes().any(|prefix| prefix.symbol == symbol) => {
                (Fit::Prefixed, prefixes().find(|prefix| prefix.symbol == symbol))
            }
            _ if !stands_for_others(row, &own) || !agree(own.offset(), unit.offset()) => continue,
            _ if agree(ratio, 1.0) => (Fit::SameSize, None),
            _ if !row.is(Mark::Prefix) => continue,
            _ => match prefixes().find(|prefix| agree(ratio, prefix.factor.value())) {
                Some(prefix) => (Fit::PrefixedSize, Some(prefix)),
                None => continue,
            },
        };
        if fit <= worst
            && best.as_ref().is_none_or(|(known, _)| fit < *known)
            && let Some(word) = spelled(standard, row, prefix, unit)
        {
            if fit == Fit::Same {
                return Some(word);
            }
            best = Some((fit, word));
        }
    }
    best.map(|(_, word)| word)
}

/// Whether a row may be written for other units of its size. Milligrams per gram are no strain.
fn stands_for_others(row: &Row, own: &AnyUnit) -> bool {
    let is_ratio = own.dimension().is_dimensionless() && own.factors().count() > 1;
    !(row.is(Mark::Exact) || row.is(Mark::Write) || is_ratio)
}

/// The first spelling that is read as the unit. In CF a kilotonne is not `kt`, which is the knot.
fn spelled(standard: Standard, row: &Row, prefix: Option<&Prefix>, unit: &AnyUnit) -> Option<Word> {
    let names_prefixes = Style::of(standard).names_prefixes;
    let words = row.codes().filter(|(code, _)| code.is_ascii()).filter_map(|(code, is_name)| {
        let prefix = prefix.map_or("", |prefix| {
            if names_prefixes || (is_name && code.len() > SHORT_NAME) { prefix.name } else { prefix.symbol }
        });
        Word::of(format_args!("{prefix}{code}"))
    });
    { words }.find(|word| standard.unit(word.as_str()).is_ok_and(|read| is_near(&read, unit)))
}
