//! The outer shape of a text: its white space, its length, and the words between its parts.

use core::fmt::Display;

use units_model::syntax::chars::{is_space, is_word};
use units_model::syntax::cursor::Cursor;

use crate::error::{Error, causes};
use crate::limits::MAX_TEXT;

/// A cursor over `text` without its outer white space, unless it is empty or too long.
pub(super) fn trimmed(text: &str) -> Option<Cursor<'_>> {
    let mut cursor =
        Cursor::new(Some(text).filter(|text| text.len() <= MAX_TEXT)?.trim_end_matches(is_space));
    cursor.skip_space();
    (!cursor.is_done()).then_some(cursor)
}

/// The error for such a text. `wanted` says what to write if it is empty.
#[cold]
#[inline(never)]
pub(super) fn unreadable(text: &str, wanted: &dyn Display) -> Error {
    match text.len() > MAX_TEXT {
        true => Error::new(&causes::TOO_LONG, &[&MAX_TEXT]).at(MAX_TEXT..text.len()),
        false => Error::new(&causes::EMPTY, &[wanted]).at(0..text.len()),
    }
}

pub(super) fn open<'a>(text: &'a str, wanted: &dyn Display) -> Result<Cursor<'a>, Error> {
    trimmed(text).ok_or_else(|| unreadable(text, wanted))
}

/// Takes any white space and then a whole word, in any letter case, if it is among `words`,
/// which are in lower case.
pub(super) fn eat_word(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
    let mut scout = *cursor;
    scout.skip_space();
    // No word is shorter than two letters, and those rule out nearly every text.
    let start = |text: &str| text.as_bytes().first_chunk().map(|pair| u16::from_le_bytes(*pair) | 0x2020);
    let typed = start(scout.rest());
    words.iter().filter(|known| start(known) == typed).any(|known| {
        let mut end = scout;
        let is_found = end.advance(known.len()).eq_ignore_ascii_case(known) && !end.sees(is_word);
        is_found.then(|| *cursor = end).is_some()
    })
}
