//! The words of UDUNITS-2, and their prefixes.

use super::Cursor;
use crate::Standard;
use crate::error::Cause;
use crate::meaning::Meaning;
use crate::vocabulary::Mark;
use crate::vocabulary::prefix::{self, Prefix};

/// With this many, "millimillimillimeter" is still a length.
const MAX_PREFIXES: usize = 4;

/// A word may have digits, but does not end in one.
pub(super) fn take<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let rest = cursor.rest();
    let is_letter = |next: char| match next {
        '·' | '¹' | '²' | '³' => false,
        _ => next.is_ascii_alphanumeric() || next == '_' || !next.is_ascii(),
    };
    let word = match rest.starts_with(['%', '\'', '"']) {
        true => &rest[..1],
        false => {
            rest.split(|next| !is_letter(next)).next()?.trim_end_matches(|last: char| last.is_ascii_digit())
        }
    };
    cursor.at += word.len();
    (!word.is_empty()).then_some(word)
}

/// The meaning of a code that is one word of the vocabulary, as most are.
pub(super) fn alone(code: &str) -> Option<Result<Meaning, Cause>> {
    let vocabulary = Standard::Cf.vocabulary();
    let is_word = !code.ends_with(|last: char| last.is_ascii_digit());
    vocabulary.find(code).filter(|_| is_word).map(|row| vocabulary.meaning(row))
}

/// UDUNITS cuts prefixes until a unit is left, and never goes back. Only one may be a symbol.
pub(super) fn meaning(mut word: &str) -> Result<Meaning, Cause> {
    let vocabulary = Standard::Cf.vocabulary();
    let (mut prefixes, mut has_symbol) = ([None; MAX_PREFIXES + 1], false);
    for count in 0..=MAX_PREFIXES {
        if let Some(row) = vocabulary.find(word).filter(|row| !row.is(Mark::Alone)) {
            let mut prefixes = prefixes.into_iter().rev().flatten();
            return prefixes.try_fold(vocabulary.meaning(row)?, |meaning, prefix| meaning.prefixed(prefix));
        }
        let cut = cut_name(word)
            .or_else(|| cut_symbol(word).filter(|_| !core::mem::replace(&mut has_symbol, true)));
        let (prefix, rest) = cut.ok_or(Cause::Unknown)?;
        (prefixes[count], word) = (Some(prefix), rest);
    }
    Err(Cause::Unknown)
}

fn cut_name(word: &str) -> Option<(&'static Prefix, &str)> {
    prefix::cf().iter().find_map(|prefix| {
        let (name, rest) = word.split_at_checked(prefix.name.len())?;
        name.eq_ignore_ascii_case(prefix.name).then_some((prefix, rest))
    })
}

fn cut_symbol(word: &str) -> Option<(&'static Prefix, &str)> {
    prefix::cf().iter().find_map(|prefix| match word.strip_prefix(prefix.symbol) {
        None if prefix.symbol == "u" => Some((prefix, word.strip_prefix(['\u{B5}', '\u{3BC}'])?)),
        rest => Some((prefix, rest?)),
    })
}
