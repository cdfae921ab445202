//! The words of UDUNITS-2, and their prefixes.

use super::{Cursor, Read};
use crate::Standard;
use crate::error::Cause;
use crate::meaning::Meaning;
use crate::vocabulary::prefix::{self, Prefix};
use crate::vocabulary::{Mark, Row};

/// With this many, "millimillimillimeter" is still a length.
const MAX_PREFIXES: usize = 4;

/// A word may have digits, but does not end in one.
pub(super) fn take<'a>(cursor: &mut Cursor<'a>) -> Read<&'a str> {
    let (start, rest) = (cursor.at, cursor.rest());
    for (at, next) in rest.char_indices() {
        match next {
            '0'..='9' => continue,
            '·' | '¹' | '²' | '³' => break,
            '%' | '\'' | '"' | '_' => {}
            _ if next.is_ascii_alphabetic() || !next.is_ascii() => {}
            _ => break,
        }
        cursor.at = start + at + next.len_utf8();
    }
    if cursor.at == start { Err(cursor.fault(Cause::Operand)) } else { Ok(cursor.taken(start)) }
}

/// UDUNITS cuts prefixes until a unit is left, and never goes back. Only one may be a symbol.
pub(super) fn meaning(mut word: &str) -> Result<Meaning, Cause> {
    let vocabulary = Standard::Cf.vocabulary();
    let (mut prefixes, mut has_symbol) = ([None; MAX_PREFIXES + 1], false);
    for count in 0..=MAX_PREFIXES {
        if let Some(row) = vocabulary.find(word).filter(|row| count == 0 || takes_prefix(row, word)) {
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

fn takes_prefix(row: &Row, word: &str) -> bool {
    !row.is(Mark::Alone) && !matches!(word, "%" | "'" | "\"")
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
