//! Where a word ends. That takes some trying: `fl oz`, `mpg (UK)`, `m2K`, `ft11in`.

use units_model::buffer::Buffer;
use units_model::number::ratio::Ratio;
use units_model::syntax::chars::{is_digit, is_minus, is_name_gap, is_vulgar, is_word, starts_word};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar;
use units_model::syntax::limits::MAX_NAME;
use units_model::table::{Layer, Prefix, Role, Shape};
use units_model::unit::{Def, RawUnit};

use super::meanings::{Meaning, Meanings, Standing};
use super::signs::{eat_bare_minus, eat_exponent, sees_exponent};
use super::tokens::{Token, Tokens};
use super::{Place, search};
use crate::read::customs;
use crate::read::outline::eat_word;

/// The most words in a name, with its qualifier.
const MAX_WORDS: usize = 8;

/// Whether the digits before the cursor go on as a number, or have a unit of their own.
fn continues_part(mut cursor: Cursor<'_>) -> bool {
    cursor.sees_digit_after(".,/⁄")
        || cursor.sees(is_vulgar)
        || (!eat_word(&mut { cursor }, &["per"])
            && cursor.skip_space()
            && cursor.sees(|next| is_word(next) || is_vulgar(next)))
}

impl Tokens<'_> {
    /// All the meanings of a text, but for splits.
    fn look_up(&self, text: &str, found: &mut Meanings) -> bool {
        search::own(self.context, text, found);
        search::shared(self.context, text, 1, found);
        if let Some(power) = found.get(0).map(|first| first.power).filter(|power| *power > 1) {
            search::shared(self.context, &text[..text.len() - 1], power, found);
        }
        found.len > 0
    }

    /// Takes the longest symbol or name of several words. One with "per" in it is taken only if
    /// `is_whole` and it ends the unit: in "kg per square meter" that word is an operator.
    #[inline(never)]
    pub(super) fn phrase(&mut self, is_whole: bool, found: &mut Meanings) -> bool {
        if self.cursor.rest().bytes().all(|next| next.is_ascii_alphabetic()) {
            found.len = 0;
            return false;
        }
        let (mut text, mut ends) = (Buffer::<{ MAX_NAME + 8 }>::EMPTY, [(0, 0); MAX_WORDS]);
        let (mut scout, mut is_open, mut count) = (self.cursor, false, 0);
        for index in 0..MAX_WORDS {
            let word = {
                let length = { scout }.take_word().bytes().take_while(|next| *next != b'_').count();
                scout.advance(length)
            };
            if word.is_empty()
                || !((index == 0 || text.push(" ")) && text.push(word))
                || (!is_whole && word.eq_ignore_ascii_case("per"))
            {
                break;
            }
            let mut closed = scout;
            closed.eat('.');
            if is_open && closed.eat(')') {
                (scout, is_open) = (closed, false);
            }
            if index > 0 && !is_open && !scout.sees(|next| next == '_') {
                (ends[count], count) =
                    ((text.len() as u8, (scout.at() - self.cursor.at()) as u16), count + 1);
            }
            let gap = scout.take(|next| next == '_' || (is_name_gap(next) && next != ')'));
            is_open |= gap.contains('(');
            if gap.is_empty() || !(is_open || scout.sees(starts_word)) {
                break;
            }
        }
        for &(len, taken) in ends[..count].iter().rev() {
            let mut end = self.cursor;
            let written = end.advance(taken.into());
            // A symbol such as `us_gal` or `delta_C` is one word.
            let is_found = (!written.contains(is_name_gap) && self.look_up(written, found))
                || self.look_up(text.as_str().get(..len.into()).unwrap_or(""), found);
            let mut after = end;
            after.eat('.');
            let (has_power, has_bare_minus) =
                (sees_exponent(after), eat_bare_minus(&mut { after }).is_some());
            after.skip_space();
            // The power of "newton meters squared" or "pascal second-1" may be on the last word alone.
            let is_unclear = found.get(0).is_some_and(|first| {
                let is_product = || self.names_factors(text.as_str(), first.unit.0);
                first.standing == Standing::Name
                    && match has_bare_minus {
                        true => !written.contains('-') && is_product(),
                        false if has_power || first.power > 1 => {
                            first.unit.0.shape() != Shape::Atom || is_product()
                        }
                        false => false,
                    }
            });
            if is_found
                && !is_unclear
                && !(is_whole && (has_power || !(after.is_done() || after.sees(is_digit))))
            {
                self.cursor = end;
                return true;
            }
        }
        found.len = 0;
        false
    }

    /// Whether the first two words of a name are those of units that multiply to the dimension of `def`.
    #[inline(never)]
    fn names_factors(&self, name: &str, def: Def) -> bool {
        let key = |word: &str| {
            let mut found = Meanings::default();
            search::names(
                self.context.lexicon.scope(),
                word.trim_end_matches(is_digit).as_bytes(),
                &mut found,
            );
            Some(found.sole()?.0.dimension_key())
        };
        let mut keys = name.split(' ').map_while(key);
        keys.next().zip(keys.next()).is_some_and(|(a, b)| a.wrapping_add(b) == def.dimension_key())
    }

    /// Takes one word, or its start.
    #[inline(never)]
    pub(super) fn single(&mut self, found: &mut Meanings) -> bool {
        let mut end = self.cursor;
        let run = if end.sees(starts_word) { end.take_word() } else { return false };
        let letters = run.find(is_digit).map_or(run, |digit| &run[..digit]);
        let is_divided =
            run.len() > letters.len() + 1 && !run.ends_with(is_digit) && end.rest().starts_with('/');
        let has_parts = self.context.place != Place::Alone && self.count == 0 && !is_divided;
        let ends_in_digits = letters != run && run.trim_end_matches(is_digit) == letters;
        // In "5ft2 in" and "5ft2.5in" the digit starts the next part, though ft2 is a symbol.
        let starts_part = self.count == 0
            && ends_in_digits
            && (self.context.place.is_glued() && continues_part(end)
                || end.is_done() && self.wants_major(letters));
        // A later word has no parts, so the digit in "W/m2K" is a power.
        let start = if has_parts { letters } else { run.get(..letters.len() + 1).unwrap_or(run) };
        let before_root = run.find('√').filter(|root| *root > 0).map_or(run, |root| &run[..root]);
        let tries = [if starts_part { letters } else { run }, run, before_root, start];
        for (index, word) in tries.into_iter().enumerate().filter(|(_, word)| !word.is_empty()) {
            if !tries[..index].contains(&word) && self.look_up(word, found) {
                self.cursor.advance(word.len());
                return true;
            }
        }
        if self.context.wanted.is_some()
            || self.count > 0
            || end.sees(|next| is_minus(next) || next == '⁻' || next == '^')
        {
            search::splits(self.context, run, found);
        }
        (found.len > 0).then(|| self.cursor = end).is_some()
    }

    /// Whether `letters` name a unit of the wanted dimension that a bare number may follow: `6ft2`.
    fn wants_major(&self, letters: &str) -> bool {
        let lexicon = self.context.lexicon;
        self.context.wanted.zip(lexicon.scope().find(letters)).is_some_and(|(wanted, major)| {
            wanted.dimension_key() == major.def.dimension_key()
                && customs::minor(lexicon, major.def).is_some()
        })
    }

    /// Takes a 1, or a power of ten at the start, as the dimensionless unit of that size.
    #[inline(never)]
    pub(super) fn number(&mut self, token: &mut Token, found: &mut Meanings) -> bool {
        let mut end = self.cursor;
        let written = if end.sees(is_digit) { grammar::take_number(&mut end) } else { return false };
        let (Ok((1, mut zeros)), Some(scalar)) =
            (grammar::decimal(written), RawUnit::ONE.def(self.context.lexicon.core()))
        else {
            return false;
        };
        if zeros == 1
            && let Ok(Some(Raise { top, bottom: 1 })) = eat_exponent(&mut end)
        {
            zeros = top;
        }
        // After a number, other digits are more likely a slip than a unit.
        let is_clear = match (self.context.place, self.count) {
            (Place::Alone, 0) => true,
            (Place::AfterSpace, 0) => {
                written.contains(['e', 'E'])
                    || !end.rest().trim_start().starts_with(starts_word) && zeros == 0
            }
            _ => self.count > 0 && zeros == 0,
        };
        if !is_clear || zeros.abs() > grammar::MAX_ZEROS.into() {
            return false;
        }
        let is_size = |size: Ratio| {
            (size.numerator, size.denominator, size.two, size.five, size.pi) == (1, 1, zeros, zeros, 0)
        };
        let is_named = |def: &Def| {
            def.plays(Role::Plain) && def.is_listed() && def.dimension_key() == 0 && is_size(def.ratio())
        };
        let mut tables = self.context.lexicon.scope().0.iter().filter(|table| table.layer != Layer::File);
        let named =
            if zeros == 0 { Some(scalar) } else { tables.find_map(|table| table.defs().find(is_named)) };
        found.len = 0;
        found.add(Meaning::new(
            named.map_or((scalar, Prefix::count(zeros.unsigned_abs() as u8)), |def| (def, 0)),
            Standing::Symbol,
        ));
        token.outer = token.outer.times(Raise::whole(if named.is_none() { zeros.signum() } else { 1 }));
        token.is_number = true;
        self.cursor = end;
        true
    }
}
