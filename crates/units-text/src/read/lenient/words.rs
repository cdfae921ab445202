//! Where a word ends. That takes some trying: `fl oz`, `mpg (UK)`, `m2K`, `ft11in`.

use units_model::buffer::Buffer;
use units_model::syntax::chars::{is_digit, is_minus, is_name_gap, is_vulgar, is_word, piece, starts_word};
use units_model::syntax::cursor::Cursor;
use units_model::syntax::limits::MAX_NAME;
use units_model::table::{Shape, Usage};
use units_model::unit::Def;

use super::context::{Context, Place};
use super::meanings::{Meanings, Standing};
use super::search;
use super::signs::{Keyword, eat_bare_minus, eat_keyword, sees_exponent};
use crate::read::customs;

/// The most words in a name, with its qualifier.
const MAX_WORDS: usize = 8;

/// Takes one word of a unit, and finds its meanings.
pub(super) struct Taker<'a, 'c> {
    pub(super) cursor: &'c mut Cursor<'a>,
    pub(super) context: &'c Context<'c>,
    pub(super) found: &'c mut Meanings,
    /// Whether the word is the first of the unit, and whether it is the first of its group.
    pub(super) is_first: bool,
    pub(super) starts_group: bool,
    /// It is set if the name of a product has been parted, since it has a power: "newton meters squared".
    pub(super) has_parted_name: &'c mut bool,
}

impl Taker<'_, '_> {
    /// Takes the longest word that has a meaning, and says whether there is one.
    pub(super) fn word(&mut self) -> bool {
        let mut end = *self.cursor;
        let run = if end.sees(starts_word) { end.take_word() } else { return false };
        if matches!(end.bytes(), [..=b' ' | b'-' | b'.' | b'(' | 0x80.., _, ..])
            && self.opens_phrase(run, end)
            && self.phrase()
        {
            return true;
        }
        match run.bytes().all(|next| next.is_ascii_alphabetic()) {
            true => self.take(run) || self.run_together(run, end),
            false => {
                self.part_of(run, end)
                    || (run.as_bytes().contains(&b'_') && self.phrase())
                    || self.run_together(run, end)
            }
        }
    }

    fn take(&mut self, word: &str) -> bool {
        search::look_up(self.context, word, self.found) && !self.cursor.advance(word.len()).is_empty()
    }

    /// Whether a name or a symbol of several words starts with `run`, and another word follows that.
    fn opens_phrase(&self, run: &str, mut end: Cursor<'_>) -> bool {
        let gap = end.take(|next| is_name_gap(next) && next != ')');
        let opens = |word: &[u8]| {
            self.context
                .scope()
                .0
                .iter()
                .any(|table| table.like(word).used_as(&[Usage::Opener]).next().is_some())
        };
        (!gap.is_empty() && (end.sees(starts_word) || gap.as_bytes().contains(&b'(')))
            && (opens(run.as_bytes())
                || search::cut_prefix_name(self.context.lexicon.core(), run.as_bytes())
                    .is_some_and(|(_, rest)| rest.is_empty() || opens(rest)))
    }

    /// Takes the longest symbol or name of several words.
    pub(super) fn phrase(&mut self) -> bool {
        let (mut text, mut ends, mut count) =
            (Buffer::<{ MAX_NAME + 8 }>::EMPTY, [(0, 0, false); MAX_WORDS], 0);
        let (mut scout, mut is_open, mut has_per) = (*self.cursor, false, false);
        for index in 0..MAX_WORDS {
            let word = { scout }.take_word();
            let word = scout.advance(word.bytes().position(|next| next == b'_').unwrap_or(word.len()));
            // In "kg per square meter" that word is an operator.
            has_per |= word.eq_ignore_ascii_case("per");
            if word.is_empty()
                || (has_per && !self.starts_group)
                || !((index == 0 || text.push(" ")) && text.push(word))
            {
                break;
            }
            if is_open && (scout.eat(')') || scout.eat_text(".)")) {
                is_open = false;
            }
            if index > 0
                && !is_open
                && !matches!(scout.bytes(), [b'_', ..])
                && !word.eq_ignore_ascii_case("per")
            {
                (ends[count], count) =
                    ((text.len() as u8, (scout.at() - self.cursor.at()) as u16, has_per), count + 1);
            }
            let gap = scout.take(|next| next == '_' || (is_name_gap(next) && next != ')'));
            is_open |= gap.as_bytes().contains(&b'(');
            if gap.is_empty() || !(is_open || scout.sees(starts_word)) {
                break;
            }
        }
        let text = text.as_str();
        for &(len, taken, has_per) in ends[..count].iter().rev() {
            let mut end = *self.cursor;
            let (name, written) = (piece(text, ..len.into()), end.advance(taken.into()));
            if search::look_up(self.context, name, self.found)
                && self.is_one_word(name, written, end, has_per)
            {
                *self.cursor = end;
                return true;
            }
            self.found.remove(self.found.own);
        }
        false
    }

    /// Whether a phrase that has been found, and ends at `end`, is what is meant there.
    #[inline(never)]
    fn is_one_word(&mut self, name: &str, written: &str, mut end: Cursor<'_>, has_per: bool) -> bool {
        let Some(&first) = self.found.first(self.found.own) else { return false };
        end.eat('.');
        let (has_power, has_bare_minus) = (sees_exponent(end), eat_bare_minus(&mut { end }).is_some());
        end.skip_space();
        // A name with "per" ends its group, unless it is that of a ratio: "parts per million per kelvin".
        let is_last = end.is_done() || end.sees(|next| is_digit(next) || next == ')');
        if has_per && (has_power || !(is_last || first.def.dimension_key() == 0)) {
            return false;
        }
        // The power of "newton meters squared" or "pascal second-1" may be on the last word alone.
        let is_parted = first.standing == Standing::Name
            && match has_bare_minus {
                true => !written.as_bytes().contains(&b'-') && self.names_factors(name, first.def),
                false => {
                    (has_power || first.power > 1)
                        && (first.def.shape() != Shape::Atom || self.names_factors(name, first.def))
                }
            };
        *self.has_parted_name |= is_parted && !has_bare_minus;
        // In `% mol-1` the last word is a factor.
        let is_parted = is_parted || (!has_per && (has_power || has_bare_minus) && name.starts_with('%'));
        // What is only shared needs a wanted dimension.
        !is_parted && (first.standing < Standing::Shared || self.context.wanted.is_some())
    }

    /// Whether the first two words of a name are those of units that multiply to the dimension of `def`.
    fn names_factors(&mut self, name: &str, def: Def) -> bool {
        let (own, mut key) = (core::mem::take(&mut self.found.own), Some(0i128));
        for word in name.split(' ').take(2) {
            search::names(self.context, word.trim_end_matches(is_digit).as_bytes(), self.found);
            key = key
                .zip(self.found.first(self.found.own))
                .map(|(key, word)| key.wrapping_add(word.def.dimension_key()));
            self.found.remove(self.found.own);
        }
        self.found.own = own;
        key == Some(def.dimension_key())
    }

    /// Takes a run that has digits or signs in it, or its start. `end` stands after it.
    fn part_of(&mut self, run: &str, end: Cursor<'_>) -> bool {
        let word = run.find(['{', '√']).filter(|sign| *sign > 0).map_or(run, |sign| piece(run, ..sign));
        let letters = word.find(is_digit).map_or(word, |digit| piece(word, ..digit));
        let goes_on = end.rest().starts_with(['/', '^', '⁻']) || eat_bare_minus(&mut { end }).is_some();
        let is_product = word.len() > letters.len() + 1 && !word.ends_with(is_digit) && goes_on;
        // In "5ft2 in" and "5ft2.5in" the digit starts the next part, though ft2 is a symbol.
        let starts_part = self.is_first
            && (letters != run && run.trim_end_matches(is_digit) == letters)
            && (self.context.place.is_glued() && continues_part(end)
                || end.is_done() && self.wants_major(letters));
        // A later word has no parts, so the digit in "W/m2K" is a power.
        let has_parts = self.context.place != Place::Alone && self.is_first && !is_product;
        let start = if has_parts { letters } else { word.get(..letters.len() + 1).unwrap_or(word) };
        let tries = [if starts_part { letters } else { run }, run, word, start];
        for (index, word) in tries.into_iter().enumerate() {
            if !tries[..index].contains(&word) && self.take(word) {
                return true;
            }
        }
        !has_parts && start != run && self.run_together(start, end)
    }

    /// Takes two symbols with nothing between them, where something could settle that they are.
    fn run_together(&mut self, run: &str, end: Cursor<'_>) -> bool {
        if self.context.wanted.is_some()
            || !self.is_first
            || end.sees(|next| is_minus(next) || next == '⁻' || next == '^')
        {
            search::splits(self.context, run, self.found);
        }
        self.found.own != 0 && !self.cursor.advance(run.len()).is_empty()
    }

    /// Whether `letters` name a unit of the wanted dimension that a bare number may follow: `6ft2`.
    fn wants_major(&self, letters: &str) -> bool {
        let (Some(wanted), Some(major)) = (self.context.wanted, self.context.scope().find(letters)) else {
            return false;
        };
        wanted.dimension_key() == major.def.dimension_key()
            && customs::minor(self.context.lexicon, major.def).is_some()
    }
}

/// Whether the digits before the cursor go on as a number, or have a unit of their own.
fn continues_part(mut cursor: Cursor<'_>) -> bool {
    let goes_on = cursor.sees_digit_after(".,/⁄") || cursor.sees(is_vulgar);
    goes_on
        || (cursor.skip_space()
            && cursor.sees(|next| is_word(next) || is_vulgar(next))
            && !eat_keyword(&mut cursor, Keyword::Per))
}
