//! The ways to write a level that are no number followed by one word.

use units_model::syntax::chars::{is_digit, is_minus, is_operator, is_space};
use units_model::syntax::cursor::Cursor;
use units_model::table::Spelling;
use units_model::unit::{Def, RawUnit};

use super::strict;
use crate::lexicon::Lexicon;

/// The one level whose label looks like a product and is `text`, whatever its spaces and the case
/// of its letters: `dbm / hz`.
#[cold]
#[inline(never)]
pub(super) fn label(lexicon: &Lexicon, text: &str) -> Option<Def> {
    if let exact @ Some(_) = text.contains(is_operator).then(|| strict::level_label(lexicon, text))? {
        return exact;
    }
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|next| !is_space(*next)).map(|next| next.to_ascii_lowercase())
    }
    let is_written = |label: &str| label.contains(is_operator) && letters(label).eq(letters(text));
    let mut levels = lexicon
        .levels()
        .filter(|level| is_written(level.label()) || is_written(level.spelled(Spelling::Unicode)));
    levels.next().filter(|_| levels.next().is_none())
}

/// Takes the `pH` of `pH 7`. A level that is not in decibels may stand before its number.
#[cold]
#[inline(never)]
pub(super) fn label_first(
    lexicon: &Lexicon,
    cursor: &mut Cursor<'_>,
    wanted: Option<&RawUnit>,
) -> Option<Def> {
    let level = lexicon.levels().find(|level| {
        let fits = wanted.is_none_or(|wanted| wanted.dimension_key() == level.dimension_key());
        fits && !level.is_in_decibels() && cursor.rest().starts_with(level.label())
    })?;
    cursor.advance(level.label().len());
    cursor.skip_space();
    cursor.sees(|first| is_digit(first) || is_minus(first) || first == '.').then_some(level)
}
