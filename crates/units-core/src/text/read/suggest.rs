//! The error for an unknown word, with what may have been meant.

use units_model::syntax::nearness::edits;
use units_model::table::{Prefix, Spelling, Usage};

use crate::catalog::built_in::CORE;
use crate::error::causes;
use crate::{AnyUnit, Catalog, Error};

/// The powers of ten of the prefixes that people try on any unit.
const COMMON_PREFIXES: core::ops::RangeInclusive<i32> = -9..=9;

#[cold]
pub(super) fn unknown(catalog: &Catalog, word: &str) -> Error {
    let (scope, bytes) = (catalog.scope(), word.as_bytes());
    // A short word is near to too many others, and another first letter is often another prefix.
    let mut nearest = None;
    for table in scope.0 {
        for known in table.words_near(bytes, (bytes.len() + 1) / 4) {
            let first = bytes
                .first()
                .map(|first| if known.usage == Usage::Name { first.to_ascii_lowercase() } else { *first });
            let typed = if known.has_plural { units_model::table::Word::singular(bytes) } else { bytes };
            if matches!(known.usage, Usage::Name | Usage::Symbol)
                && first.as_ref() == known.text.first()
                && let Some(edits) = edits(typed, known.text, (bytes.len().max(known.text.len()) / 5).min(2))
            {
                let rank = (edits, known.usage != Usage::Name);
                nearest = nearest.filter(|(best, _)| *best <= rank).or(Some((rank, known.def)));
            }
        }
        if let Some((_, def)) = nearest {
            return Error::new(&causes::MISSPELT_UNIT, &[&word, &AnyUnit::written((def, 0))]);
        }
    }
    for (number, rest) in CORE.prefix_cuts(bytes) {
        let prefix = Prefix::get(&CORE, number);
        if COMMON_PREFIXES.contains(&prefix.scale().ratio.five)
            && scope.0.iter().any(|table| table.word(rest, Usage::Symbol).is_some())
        {
            let rest = word.get(word.len() - rest.len()..).unwrap_or("");
            return Error::new(&causes::UNKNOWN_MULTIPLE, &[&word, &rest, &prefix.spelled(Spelling::Ascii)]);
        }
    }
    Error::new(&causes::UNKNOWN_UNIT, &[&word])
}
