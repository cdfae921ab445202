//! The words of a unit with their meanings, and the unit that a reading of them gives.

use core::ops::Range;

use units_model::number::ratio::Ratio;
use units_model::syntax::chars::piece;
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar::MAX_ZEROS;
use units_model::table::Excess;
use units_model::unit::{RawUnit, Tally};

use super::meanings::{Meaning, Meanings, Set, lowest};
use super::signs::{Joint, take_count};
use crate::read::faults::{Flaw, What};
use crate::read::strict;

/// More than any label has.
const MAX_WORDS: usize = 20;

/// The number before a word.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Count {
    None,
    /// A power of ten with so many zeros, which may go on the word as a prefix would: `l/100km`.
    Zeros(u8),
    /// Any other. It is read again from this place.
    At(u16),
}

#[derive(Clone, Copy)]
pub(super) struct Factor {
    pub(super) meanings: Set,
    /// Where the word starts and ends, and where its exponent ends.
    pub(super) places: [u16; 3],
    pub(super) joint: Joint,
    /// The slash or "per" that it may be meant to stand under, as `K` may in `W/m*K`.
    pub(super) line: Option<Joint>,
    /// Whether it changes sides if everything after a slash is below the line.
    pub(super) flips: bool,
    pub(super) is_in_group: bool,
    pub(super) count: Count,
    /// The sign of the exponent that the count is under, beside `outer`: `mL*100g^-1`.
    pub(super) count_sign: i8,
    /// As it is written on the word, and whether that is as in `s-1`.
    pub(super) exponent: Raise,
    pub(super) is_bare_minus: bool,
    /// From the slash before it, and from the groups around it.
    pub(super) outer: Raise,
}

/// A meaning for each word, and a grouping.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub(super) picks: Set,
    /// Whether everything after a slash is below the line.
    pub(super) is_regrouped: bool,
}

pub(super) struct Factors<'a> {
    /// All of the text, up to the end of the unit once that has been found.
    pub(super) text: &'a str,
    pub(super) start: usize,
    list: [Option<Factor>; MAX_WORDS],
    pub(super) len: usize,
    pub(super) meanings: Meanings,
    /// The first meaning of each word.
    pub(super) firsts: Set,
    pub(super) has_negative_group: bool,
    pub(super) has_parted_name: bool,
}

impl Factor {
    #[inline]
    pub(super) fn span(&self) -> Range<usize> {
        self.places[0].into()..self.places[1].into()
    }

    pub(super) fn has_power(&self) -> bool {
        self.exponent != Raise::ONE || self.outer != Raise::ONE || self.count != Count::None
    }

    pub(super) fn is_below(&self) -> bool {
        self.outer.top < 0 || self.exponent.top < 0
    }

    /// The whole exponent of the word in one meaning.
    #[inline]
    fn raise(&self, meaning: &Meaning) -> Raise {
        match meaning.power {
            0 => self.outer,
            1 if self.exponent == Raise::ONE => self.outer,
            power => self.exponent.times(Raise::whole(power.into())).times(self.outer),
        }
    }

    /// The key of its dimension in one meaning.
    #[inline]
    pub(super) fn key(&self, meaning: &Meaning) -> i128 {
        let raised = |key: i128, raise: Raise| key.wrapping_mul(raise.halves().unwrap_or(0).into()) / 2;
        let before = meaning.before.map_or(0, |(def, _)| raised(def.dimension_key(), self.outer));
        before.wrapping_add(raised(meaning.def.dimension_key(), self.raise(meaning)))
    }
}

impl<'a> Factors<'a> {
    #[inline]
    pub(super) fn new(start: usize) -> Self {
        let meanings = Meanings::new();
        Self {
            text: "",
            start,
            list: [None; MAX_WORDS],
            len: 0,
            meanings,
            firsts: 0,
            has_negative_group: false,
            has_parted_name: false,
        }
    }

    pub(super) fn clear(&mut self) {
        (self.len, self.firsts) = (0, 0);
        self.meanings.remove(Set::MAX);
    }

    /// Adds a word, and says whether there is room for it.
    #[inline]
    pub(super) fn push(&mut self, factor: Factor) -> bool {
        let Some(place) = self.list.get_mut(self.len) else { return false };
        (*place, self.len, self.firsts) = (Some(factor), self.len + 1, self.firsts | lowest(factor.meanings));
        !self.meanings.is_crowded
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Option<&Factor> {
        self.list.get(..self.len)?.get(index)?.as_ref()
    }

    /// Each word, with its meaning among `picks`.
    #[inline]
    pub(super) fn picked(&self, picks: Set) -> Picked<'_> {
        Picked { factors: self, picks, index: 0 }
    }

    /// Lets `search` add to the meanings of each word.
    pub(super) fn extend(&mut self, search: &dyn Fn(&Factor, &mut Meanings)) {
        for factor in self.list[..self.len].iter_mut().flatten() {
            self.meanings.own = factor.meanings;
            search(factor, &mut self.meanings);
            factor.meanings = self.meanings.own;
        }
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.text.len()
    }

    pub(super) fn word(&self, factor: &Factor) -> &'a str {
        self.text.get(factor.span()).unwrap_or("")
    }

    #[inline]
    pub(super) fn written(&self) -> Reading {
        Reading { picks: self.firsts, is_regrouped: false }
    }

    /// Whether it has several words, or an exponent.
    #[inline]
    pub(super) fn is_compound(&self) -> bool {
        self.len > 1
            || self
                .picked(self.firsts)
                .next()
                .is_some_and(|(factor, first)| factor.has_power() || first.power > 1)
    }

    /// The meanings that pass a test, which gets their word and its surest meaning too.
    #[inline(never)]
    pub(super) fn such(&self, test: &dyn Fn(&Factor, &Meaning, &Meaning) -> bool) -> Set {
        let mut set = 0;
        for (factor, first) in self.picked(self.firsts) {
            set |= self.meanings.such(factor.meanings, &|meaning| test(factor, meaning, first));
        }
        set
    }

    #[inline(never)]
    pub(super) fn key(&self, reading: Reading) -> i128 {
        let mut key = 0i128;
        for (factor, meaning) in self.picked(reading.picks) {
            let own = factor.key(meaning);
            key = if factor.flips && reading.is_regrouped {
                key.wrapping_sub(own)
            } else {
                key.wrapping_add(own)
            };
        }
        key
    }

    /// Puts the unit of a reading into `unit`.
    #[inline]
    pub(super) fn unit(&self, reading: Reading, unit: &mut RawUnit) -> Result<(), Flaw> {
        let is_sole = |sole: &&Meaning| !self.is_compound() && sole.before.is_none();
        let Some(sole) = self.meanings.first(reading.picks).filter(is_sole) else {
            return self.product(reading, unit);
        };
        strict::put(unit, sole.unit());
        Ok(())
    }

    fn product(&self, reading: Reading, unit: &mut RawUnit) -> Result<(), Flaw> {
        let mut tally = Tally::ONE;
        for (factor, meaning) in self.picked(reading.picks) {
            let sign = if factor.flips && reading.is_regrouped { -1 } else { 1 };
            self.multiply(&mut tally, factor, meaning, sign).map_err(|what| what.at(factor.span()))?;
        }
        strict::finish(&tally, unit).map_err(|what| what.at(self.span()))
    }

    /// Multiplies by a word in one meaning, to the power `sign`.
    fn multiply(&self, tally: &mut Tally, factor: &Factor, meaning: &Meaning, sign: i32) -> Result<(), What> {
        let halves =
            |raise: Raise| raise.halves().map(|halves| sign * halves).ok_or(What::Excess(Excess::Fraction));
        let is_prefix = || {
            meaning.before.is_none()
                && factor.exponent == Raise::whole(factor.count_sign.into())
                && strict::takes_count(meaning.unit(), meaning.power)
        };
        let (zeros, number) = match factor.count {
            Count::None => (0, None),
            Count::Zeros(zeros @ ..=MAX_ZEROS) if is_prefix() => (zeros, None),
            Count::Zeros(zeros) => (0, Some((1, zeros.into()))),
            Count::At(start) => {
                (0, take_count(&mut Cursor::new(piece(self.text, start.into()..)), None).ok())
            }
        };
        if let Some((digits, tens)) = number {
            tally.add_number(
                Ratio::decimal(digits, tens),
                i32::from(factor.count_sign) * halves(factor.outer)?,
            );
        }
        if let Some(before) = meaning.before {
            strict::add_factor(tally, before, (0, 1), halves(factor.outer)?).map_err(What::Plain)?;
        }
        strict::add_factor(tally, meaning.unit(), (zeros, meaning.power), halves(factor.raise(meaning))?)
            .map_err(What::Plain)
    }
}

pub(super) struct Picked<'a> {
    factors: &'a Factors<'a>,
    picks: Set,
    index: usize,
}

impl<'a> Iterator for Picked<'a> {
    type Item = (&'a Factor, &'a Meaning);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let factor = self.factors.get(self.index)?;
        self.index += 1;
        Some((factor, self.factors.meanings.first(self.picks & factor.meanings)?))
    }
}

/// The readings that pick from `allowed`, from the written one on.
pub(super) struct Readings<'a> {
    pub(super) factors: &'a Factors<'a>,
    pub(super) allowed: Set,
    pub(super) next: Option<Reading>,
}

impl Iterator for Readings<'_> {
    type Item = Reading;

    fn next(&mut self) -> Option<Reading> {
        let (reading, mut can_regroup) = (self.next?, false);
        // The words turn over as the wheels of a counter do.
        let (mut picks, mut later) = (reading.picks, 0);
        for (factor, _) in self.factors.picked(reading.picks) {
            let own = picks & factor.meanings;
            later = lowest(factor.meanings & self.allowed & !(own | own.wrapping_sub(1)));
            picks ^= own ^ if later == 0 { lowest(factor.meanings) } else { later };
            can_regroup |= factor.flips;
            if later != 0 {
                break;
            }
        }
        let is_regrouped = reading.is_regrouped || later == 0;
        self.next =
            (later != 0 || (can_regroup && !reading.is_regrouped)).then_some(Reading { picks, is_regrouped });
        Some(reading)
    }
}
