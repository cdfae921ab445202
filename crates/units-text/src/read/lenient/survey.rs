//! What a walk through a unit's words finds: the dimension of each reading, and the unit of one.

use core::ops::Range;

use units_model::syntax::cursor::{Cursor, Raise};
use units_model::table::{Excess, Role};
use units_model::unit::{Def, RawUnit, Tally};

use super::Context;
use super::meanings::{MAX_MEANINGS, Meaning, Meanings, Standing};
use super::signs::Joint;
use super::tokens::{Token, Tokens};
use crate::read::faults::{Flaw, What};
use crate::read::strict;

/// The most words whose meanings are weighed. Any further word has its first meaning.
const MAX_OPEN: usize = 5;

/// A word that has several meanings, or none that is sure.
#[derive(Clone, Copy)]
pub(super) struct Open {
    /// Its place among the words.
    position: u16,
    pub(super) len: u8,
    flips: bool,
    /// Whether it is a point such as `C`, which is no surer than its rivals inside a product.
    pub(super) is_contested: bool,
    /// Whether its exponent is negative, and whether that is likely to be on its last letter alone.
    pub(super) has_negative_exponent: bool,
    pub(super) is_likely_split: bool,
    pub(super) standings: [Standing; MAX_MEANINGS],
    keys: [i128; MAX_MEANINGS],
}

/// A meaning for each open word, and a grouping.
#[derive(Clone, Copy, Default)]
pub(super) struct Reading {
    pub(super) picks: [u8; MAX_OPEN],
    /// Whether everything after a slash is below the line.
    pub(super) is_regrouped: bool,
}

#[derive(Default)]
pub(super) struct Survey {
    /// The key of the other words, as they are written and regrouped.
    fixed: [i128; 2],
    open: [Option<Open>; MAX_OPEN],
    /// The place of a word that is in doubt and that there was no room for.
    pub(super) overflow: Option<u16>,
    pub(super) words: u16,
    pub(super) has_power: bool,
    pub(super) has_negative_exponent: bool,
    /// Whether a word has a negative exponent or a slash before it.
    pub(super) has_word_below: bool,
    pub(super) has_half: bool,
    /// Whether a word is a symbol only in another letter case.
    pub(super) is_folded: bool,
    /// Whether some word is no long name.
    pub(super) has_symbol: bool,
    pub(super) has_name: bool,
    pub(super) can_regroup: bool,
    /// The first word with a last digit for its power, if that is all of the unit.
    pub(super) ends_in_digit: bool,
    /// How words are joined with no operator, above the line and outside parentheses.
    pub(super) loose: Option<Joint>,
    /// A word after a slash that has no operator, and whether "per" or a dash leads to it.
    pub(super) loose_below: Option<(Range<usize>, bool)>,
    /// Whether two words side by side are hardly factors: "ft in", "wt %".
    pub(super) has_clash: bool,
}

/// The units of a meaning, with their exponents as the word is written.
fn factors(meaning: &Meaning, token: &Token) -> impl Iterator<Item = ((Def, u8), Raise)> {
    let own = match meaning.power {
        0 => Raise::ONE,
        power => token.exponent.times(Raise::whole(power.into())),
    };
    let before = meaning.before.map(|unit| (unit, token.outer));
    before.into_iter().chain([(meaning.unit, own.times(token.outer))])
}

fn key(meaning: &Meaning, token: &Token) -> i128 {
    let of = |((def, _), raise): ((Def, u8), Raise)| {
        def.dimension_key().wrapping_mul(raise.halves().unwrap_or(0).into()) / 2
    };
    factors(meaning, token).map(of).fold(0, i128::wrapping_add)
}

/// Multiplies by a word in one meaning, to the power `sign`.
#[inline(never)]
fn multiply(tally: &mut Tally, meaning: &Meaning, token: &Token, sign: i32) -> Result<(), Flaw> {
    factors(meaning, token).try_for_each(|(factor, raise)| {
        let halves = raise.halves().ok_or(What::Excess(Excess::Fraction).at(token.span.clone()))?;
        strict::add_factor(tally, factor, (token.zeros, meaning.power), sign * halves)
            .map_err(|cause| Flaw::plain(cause, token.span.clone()))
    })
}

impl Survey {
    /// Walks through a unit, and leaves the cursor at its end.
    #[inline(never)]
    pub(super) fn take(&mut self, cursor: &mut Cursor<'_>, context: &Context<'_>) -> Result<(), Flaw> {
        *self = Self::default();
        let (mut tokens, mut found) = (Tokens::new(*cursor, context), Meanings::default());
        let mut neighbor = None;
        while let Some(token) = tokens.next(&mut found)? {
            let Some(first) = found.get(0) else { break };
            let own = (key(first, &token), token.is_number);
            self.note_joint(&token, own, neighbor.replace(own));
            self.has_power |= first.power > 1
                || token.exponent != Raise::ONE
                || token.outer != Raise::ONE
                || token.zeros > 0;
            self.has_negative_exponent |= token.exponent.top < 0 || tokens.has_negative_group;
            self.has_word_below |= token.exponent.top < 0 || token.outer.top < 0;
            self.has_half |= token.exponent.bottom > 1 || token.outer.bottom > 1;
            self.is_folded |= matches!(first.standing, Standing::Folded | Standing::Swapped);
            self.has_name |= first.standing == Standing::Name;
            self.has_symbol |= first.standing != Standing::Name || token.span.len() <= 3;
            self.ends_in_digit = self.words == 0 && first.power > 1 && tokens.cursor.is_done();
            self.note_meanings(&token, &found);
            self.words += 1;
        }
        cursor.advance(tokens.cursor.at() - cursor.at());
        Ok(())
    }

    fn note_joint(&mut self, token: &Token, (key, _): (i128, bool), before: Option<(i128, bool)>) {
        self.can_regroup |= token.flips;
        let Some((before, is_number)) = before.filter(|_| matches!(token.joint, Joint::Dash | Joint::Space))
        else {
            return;
        };
        if is_number {
            return;
        }
        if let Some(line) = token.line {
            let is_customary = line == Joint::Per || token.joint == Joint::Dash;
            self.loose_below.get_or_insert((token.span.clone(), is_customary));
        } else if !token.is_in_group && self.loose != Some(Joint::Space) {
            self.loose = Some(token.joint);
        }
        self.has_clash |= key == 0 || (key == before && token.exponent.top > 0);
    }

    fn note_meanings(&mut self, token: &Token, found: &Meanings) {
        let Some(first) = found.get(0) else { return };
        let is_settled = first.standing <= Standing::Folded
            && found.get(1).is_none_or(|next| next.standing > Standing::Shared);
        let place = self.open.iter_mut().find(|place| place.is_none());
        match place.filter(|_| found.len > 1 || !is_settled) {
            Some(place) => {
                let open = place.insert(Open {
                    position: self.words,
                    len: found.len as u8,
                    flips: token.flips,
                    is_contested: first.unit.0.plays(Role::Point),
                    has_negative_exponent: token.exponent.top < 0,
                    is_likely_split: token.is_bare_minus || first.standing != Standing::Symbol,
                    standings: [Standing::Symbol; MAX_MEANINGS],
                    keys: [0; MAX_MEANINGS],
                });
                for (index, meaning) in found.iter().enumerate() {
                    (open.standings[index], open.keys[index]) = (meaning.standing, key(meaning, token));
                }
            }
            None => {
                self.overflow = self.overflow.or((!is_settled).then_some(self.words));
                let own = key(first, token);
                self.fixed[0] = self.fixed[0].wrapping_add(own);
                self.fixed[1] =
                    self.fixed[1].wrapping_add(if token.flips { own.wrapping_neg() } else { own });
            }
        }
    }

    pub(super) fn is_compound(&self) -> bool {
        self.words > 1 || self.has_power
    }

    pub(super) fn open(&self) -> impl Iterator<Item = &Open> {
        self.open.iter().flatten()
    }

    /// The reading after this one. Starting from the default, that goes through all of them.
    pub(super) fn after(&self, mut reading: Reading) -> Option<Reading> {
        for (pick, open) in reading.picks.iter_mut().zip(self.open()) {
            *pick = (*pick + 1) % open.len;
            if *pick > 0 {
                return Some(reading);
            }
        }
        (self.can_regroup && !reading.is_regrouped).then_some(Reading { is_regrouped: true, ..reading })
    }

    pub(super) fn key(&self, reading: &Reading) -> i128 {
        let of = |(open, pick): (&Open, u8)| match open.keys[usize::from(pick)] {
            key if open.flips && reading.is_regrouped => key.wrapping_neg(),
            key => key,
        };
        self.open()
            .zip(reading.picks)
            .map(of)
            .fold(self.fixed[usize::from(reading.is_regrouped)], i128::wrapping_add)
    }

    /// Walks again, to make the unit of one reading.
    #[inline(never)]
    pub(super) fn unit(
        &self,
        start: Cursor<'_>,
        context: &Context<'_>,
        reading: &Reading,
        unit: &mut RawUnit,
    ) -> Result<(), Flaw> {
        let (mut tokens, mut found) = (Tokens::new(start, context), Meanings::default());
        let mut tally = Tally::ONE;
        for position in 0.. {
            let Some(token) = tokens.next(&mut found)? else { break };
            let pick = self.open().zip(reading.picks).find(|(open, _)| open.position == position);
            let Some(meaning) = found.get(pick.map_or(0, |(_, pick)| pick.into())) else { break };
            if !self.is_compound() && meaning.before.is_none() {
                strict::put(unit, meaning.unit);
                return Ok(());
            }
            multiply(&mut tally, meaning, &token, if token.flips && reading.is_regrouped { -1 } else { 1 })?;
        }
        strict::finish(&tally, unit).map_err(|what| what.at(start.at()..tokens.cursor.at()))
    }

    /// Walks again, for the text of a word and its meanings.
    pub(super) fn word(
        &self,
        start: Cursor<'_>,
        context: &Context<'_>,
        position: u16,
        found: &mut Meanings,
    ) -> Range<usize> {
        let mut tokens = Tokens::new(start, context);
        (0..=position).filter_map(|_| tokens.next(found).ok()?).last().map_or(0..0, |token| token.span)
    }
}

impl Open {
    pub(super) fn position(&self) -> u16 {
        self.position
    }
}
