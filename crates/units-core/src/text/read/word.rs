//! Finds where a unit's word ends, which takes some trying: `fl oz`, `m4`, `ft11in`.

use super::cursor::{Cursor, SLASHES, is_digit, is_vulgar, is_word, starts_word};
use super::lookup::{Lookup, Readings};
use crate::unit::buffer::Buffer;

/// As in `units-macros`: a name has at most six words, and 64 bytes besides a prefix.
const MAX_WORDS: usize = 6;
const MAX_NAME: usize = 72;

pub(super) struct Found {
    pub(super) readings: Readings,
    /// The digit that ends the word, as in `m4`, or else one.
    pub(super) power: i32,
}

/// Takes the longest symbol or name of several words. One with "per" in it is taken only if
/// `is_whole` and it ends the unit: in "kg per square meter" that word is an operator.
pub(super) fn phrase(cursor: &mut Cursor<'_>, lookup: Lookup<'_>, is_whole: bool) -> Option<Found> {
    let mut text = Buffer::<MAX_NAME>::EMPTY;
    let mut ends = [None; MAX_WORDS];
    let mut scout = *cursor;
    for (index, end) in ends.iter_mut().enumerate() {
        let word = scout.take(is_word);
        let fits = (index == 0 || text.push(" ")) && text.push(word);
        if !fits || (!is_whole && word.eq_ignore_ascii_case("per")) {
            break;
        }
        *end = (index > 0).then_some((text.len(), scout));
        let has_mark = lookup.is_lenient && scout.eat(".-");
        if !(scout.skip_space() || has_mark) || !scout.sees(starts_word) {
            break;
        }
    }
    ends.iter().rev().flatten().find_map(|&(len, end)| {
        let readings = lookup.readings(text.as_str().get(..len)?);
        let mut after = end;
        // In "kilowatt hours squared" it is unclear what the power is on.
        let has_power = !matches!(after.exponent(), Ok(None)) || after.eat_word(&["squared", "cubed"]);
        after.eat(".");
        after.skip_space();
        let goes_on = has_power || !(after.is_done() || after.sees(is_digit));
        if readings.len == 0 || (readings.is_name && has_power) || (is_whole && goes_on) {
            return None;
        }
        *cursor = end;
        Some(Found { readings, power: 1 })
    })
}

/// Where a word stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// First in its unit, and touching the number.
    Glued,
    First,
    Later,
}

/// Takes one word, or its start.
pub(super) fn single(cursor: &mut Cursor<'_>, lookup: Lookup<'_>, place: Place) -> Option<Found> {
    let mut end = *cursor;
    let run = end.take(is_word);
    let letters = run.find(is_digit).filter(|_| lookup.is_lenient).and_then(|digit| run.get(..digit));
    let read = |lookup: Lookup<'_>, word: &str, power| {
        Some(Found { readings: lookup.readings(word), power }).filter(|found| found.readings.len > 0)
    };
    let with_power = |lookup, word: &str| {
        let (stem, digit) = word.split_at_checked(word.len().checked_sub(1)?)?;
        read(
            lookup,
            stem,
            digit.parse().ok().filter(|power| *power > 1 && stem.ends_with(char::is_alphabetic))?,
        )
    };
    // Symbols come first, with a power or without: Mm2 is not mm2 in another case.
    let whole = |word: &str| {
        let as_symbol = letters.and_then(|_| {
            let strict = Lookup { is_lenient: false, ..lookup };
            read(strict, word, 1).or_else(|| with_power(strict, word))
        });
        Some((as_symbol.or_else(|| read(lookup, word, 1)).or_else(|| with_power(lookup, word))?, word.len()))
    };
    // In "5ft2 in" and "5ft2.5in" the digit starts the next part, though ft2 is a symbol.
    let starts_part =
        place == Place::Glued && Some(run.trim_end_matches(is_digit)) == letters && continues_part(end);
    let (found, taken) = match place {
        _ if starts_part && let Some(found) = letters.and_then(whole) => found,
        // A later word has no parts, so the digit in "W/m2K" is a power.
        Place::Later => whole(run).or_else(|| whole(run.get(..letters?.len() + 1)?))?,
        _ => whole(run).or_else(|| whole(letters?))?,
    };
    cursor.advance(taken);
    Some(found)
}

/// Whether the digits before the cursor go on as a number, or have a unit of their own.
fn continues_part(mut cursor: Cursor<'_>) -> bool {
    cursor.sees_digit_after(".,")
        || cursor.sees_digit_after(SLASHES)
        || cursor.sees(is_vulgar)
        || (!{ cursor }.eat_word(&["per"])
            && cursor.skip_space()
            && cursor.sees(|next| is_word(next) || is_vulgar(next)))
}
