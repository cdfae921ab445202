//! The ways to write a level that are no number followed by one word.

use units_model::syntax::chars::{is_digit, is_minus, is_operator, is_space};
use units_model::syntax::cursor::Cursor;

use super::strict;
use crate::unit::Def;
use crate::{AnyUnit, Catalog};

/// The one level whose label looks like a product and is `text`, whatever its spaces and the case
/// of its letters: `dbm / hz`.
#[cold]
#[inline(never)]
pub(super) fn label(catalog: &Catalog, text: &str) -> Option<Def> {
    if let exact @ Some(_) = text.contains(is_operator).then(|| strict::level_label(catalog, text))? {
        return exact;
    }
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|next| !is_space(*next)).map(|next| next.to_ascii_lowercase())
    }
    let is_written = |label: &str| label.contains(is_operator) && letters(label).eq(letters(text));
    let mut levels =
        catalog.levels().filter(|level| is_written(level.label(false)) || is_written(level.label(true)));
    levels.next().filter(|_| levels.next().is_none()).map(|level| level.0)
}

/// Takes the `pH` of `pH 7`. A level that is not in decibels may stand before its number.
#[cold]
#[inline(never)]
pub(super) fn label_first(
    catalog: &Catalog,
    cursor: &mut Cursor<'_>,
    wanted: Option<&AnyUnit>,
) -> Option<Def> {
    let level = catalog.levels().find(|level| {
        let fits = wanted.is_none_or(|wanted| wanted.dimension_key() == level.0.dimension_key());
        fits && !level.0.is_in_decibels() && cursor.rest().starts_with(level.label(false))
    })?;
    cursor.advance(level.label(false).len());
    cursor.skip_space();
    cursor.sees(|first| is_digit(first) || is_minus(first) || first == '.').then_some(level.0)
}
