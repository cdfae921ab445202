//! Finds where a unit's word ends, which takes some trying: `fl oz`, `m4`, `ft11in`.

use super::cursor::{Cursor, SLASHES, is_digit, is_vulgar, is_word, starts_word};
use super::lookup::{Lookup, Readings};
use crate::format::buffer::Buffer;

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

/// Takes one word, or its start. `is_glued` says that it touches the number before it.
pub(super) fn single(cursor: &mut Cursor<'_>, lookup: Lookup<'_>, is_glued: bool) -> Option<Found> {
    let mut end = *cursor;
    let run = end.take(is_word);
    let letters = run.find(is_digit).filter(|_| lookup.is_lenient).and_then(|digit| run.get(..digit));
    let mut attempt = |word: &str, taken: usize, power| {
        let readings = Some(lookup.readings(word)).filter(|readings| readings.len > 0)?;
        cursor.advance(taken);
        Some(Found { readings, power })
    };
    // In "5ft2 in" and "5ft2.5in" the digit starts the next part, though ft2 is a symbol.
    let starts_part =
        is_glued && run.trim_end_matches(is_digit) == letters.unwrap_or("") && continues_part(end);
    let early_cut = letters.filter(|_| starts_part).and_then(|letters| attempt(letters, letters.len(), 1));
    early_cut
        .or_else(|| attempt(run, run.len(), 1))
        .or_else(|| {
            let (stem, digit) = run.split_at_checked(run.len().checked_sub(1)?)?;
            let power =
                digit.parse().ok().filter(|power| *power > 1 && stem.ends_with(char::is_alphabetic))?;
            attempt(stem, run.len(), power)
        })
        .or_else(|| attempt(letters?, letters?.len(), 1))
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
