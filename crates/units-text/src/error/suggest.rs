//! The error for an unknown word. What may have been meant is looked for only when it is printed.

use core::ops::RangeInclusive;

use units_model::buffer::Buffer;
use units_model::syntax::limits::MAX_SYMBOL;
use units_model::syntax::nearness::edits;
use units_model::table::{Layer, Prefix, Scope, Spelling, Usage, Word};
use units_model::unit::{Def, Table};

use super::{Error, Inner, causes, shown};

/// The powers of ten of the prefixes that people try on any unit.
const COMMON_PREFIXES: RangeInclusive<i32> = -9..=9;

#[derive(Clone)]
pub(super) struct Unknown {
    pub(super) word: Buffer<MAX_SYMBOL>,
    pub(super) span: (u16, u16),
    /// The built-in tables, and before them as many files as there is room for.
    tables: [Option<&'static Table>; 6],
}

impl PartialEq for Unknown {
    fn eq(&self, other: &Self) -> bool {
        self.word.as_str() == other.word.as_str() && self.span == other.span
    }
}

impl Eq for Unknown {}

impl Error {
    pub(crate) fn unknown(scope: Scope<'_, 'static>, word: &str) -> Self {
        let mut unknown = Unknown { word: Buffer::EMPTY, span: (0, 0), tables: [None; 6] };
        if word.contains(|next| shown(next) != next) || !unknown.word.push(word) {
            return Self::new(&causes::UNKNOWN_UNIT, &[&word]);
        }
        let tables = scope.0.iter().rev().filter(|table| table.layer != Layer::Convention);
        for (place, table) in unknown.tables.iter_mut().rev().zip(tables) {
            *place = Some(table);
        }
        Self(Inner::Unknown(unknown))
    }
}

impl Unknown {
    pub(super) fn explained(&self) -> Error {
        let (word, tables) = (self.word.as_str(), || self.tables.iter().flatten());
        if let Some(def) = tables().find_map(|table| nearest(table, word.as_bytes())) {
            return Error::new(&causes::MISSPELT_UNIT, &[&word, &def.label()]);
        }
        if word.starts_with("dB") {
            return Error::new(&causes::UNKNOWN_DECIBEL, &[&word]);
        }
        for core in tables().filter(|table| table.layer == Layer::Core) {
            for (number, rest) in core.prefix_cuts(word.as_bytes()) {
                let prefix = Prefix::get(core, number);
                if COMMON_PREFIXES.contains(&prefix.scale().ratio.five)
                    && tables().any(|table| table.word(rest, Usage::Symbol).is_some())
                {
                    let rest = word.get(word.len() - rest.len()..).unwrap_or("");
                    return Error::new(
                        &causes::UNKNOWN_MULTIPLE,
                        &[&word, &rest, &prefix.spelled(Spelling::Ascii)],
                    );
                }
            }
        }
        Error::new(&causes::UNKNOWN_UNIT, &[&word])
    }
}

/// The unit whose name or symbol is the fewest edits from a word. A short word is near to too many
/// others, and another first letter is often another prefix.
fn nearest(table: &'static Table, word: &[u8]) -> Option<Def> {
    let first = *word.first()?;
    let mut nearest = None;
    for known in table.words_near(word, ((word.len() + 1) / 4).min(3)) {
        let (first, is_symbol) = match known.usage {
            Usage::Name => (first.to_ascii_lowercase(), false),
            Usage::Symbol => (first, true),
            _ => continue,
        };
        let allowed = (word.len().max(known.text.len()) / 5).min(2);
        let typed = if known.has_plural { Word::singular(word) } else { word };
        if known.text.first() == Some(&first)
            && let Some(edits) = edits(typed, known.text, allowed)
            && nearest.is_none_or(|(best, _)| (edits, is_symbol) < best)
        {
            nearest = Some(((edits, is_symbol), known.def));
            if (edits, is_symbol) <= (1, false) {
                break;
            }
        }
    }
    nearest.map(|(_, def)| def)
}
