//! The error for an unknown word, with what may have been meant.

use units_model::syntax::nearness::edits;
use units_model::table::{Prefix, Spelling, Usage, Word};
use units_model::unit::{Def, RawUnit, Table};

use crate::error::Error;
use crate::error::causes::{self, UNKNOWN_DECIBEL};
use crate::lexicon::Lexicon;

/// The powers of ten of the prefixes that people try on any unit.
const COMMON_PREFIXES: core::ops::RangeInclusive<i32> = -9..=9;

#[cold]
pub(super) fn unknown(lexicon: &Lexicon, word: &str) -> Error {
    let (scope, bytes) = (lexicon.scope(), word.as_bytes());
    if let Some(def) = scope.0.iter().find_map(|table| nearest(table, bytes)) {
        return Error::new(
            &causes::MISSPELT_UNIT,
            &[&word, &lexicon.namer.label(&RawUnit::written((def, 0)))],
        );
    }
    if word.starts_with("dB") {
        return Error::new(&UNKNOWN_DECIBEL, &[&word]);
    }
    for (number, rest) in lexicon.core().prefix_cuts(bytes) {
        let prefix = Prefix::get(lexicon.core(), number);
        if COMMON_PREFIXES.contains(&prefix.scale().ratio.five)
            && scope.0.iter().any(|table| table.word(rest, Usage::Symbol).is_some())
        {
            let rest = word.get(word.len() - rest.len()..).unwrap_or("");
            return Error::new(&causes::UNKNOWN_MULTIPLE, &[&word, &rest, &prefix.spelled(Spelling::Ascii)]);
        }
    }
    Error::new(&causes::UNKNOWN_UNIT, &[&word])
}

/// The unit whose name or symbol is the fewest edits from a word. A short word is near to too many
/// others, and another first letter is often another prefix.
fn nearest(table: &'static Table, word: &[u8]) -> Option<Def> {
    let (first, own_letters) = (*word.first()?, word.iter().fold(0, |letters, letter| letters | bit(letter)));
    // An edit brings in one letter at most, which rules out nearly every word cheaply.
    let has_few_others = |known: &[u8], allowed| {
        known.iter().filter(|letter| bit(letter) & own_letters == 0).nth(allowed).is_none()
    };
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
            && typed.len().abs_diff(known.text.len()) <= allowed
            && has_few_others(known.text, allowed)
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

/// In 64 bits, since x86 would shift a vector of `u32` by way of floats, which an integer program must not hold.
fn bit(letter: &u8) -> u64 {
    1 << (letter % 32)
}
