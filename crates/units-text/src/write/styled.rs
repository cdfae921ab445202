//! Printing with options.

use core::fmt::{self, Display, Formatter};

use units_model::unit::RawUnit;

use super::choice::Choice;
use super::notation::Notation;
use super::numeral::{Numeral, Precision};
use super::pad;
use super::prefix::{self, Series};
use super::subject::Subject;

/// What a `Styled` holds.
#[derive(Clone, Copy)]
pub struct Styling {
    subject: Subject,
    pub notation: Notation,
    pub significant: Option<usize>,
    listed: Choice,
    pub best_prefix: bool,
    pub binary: bool,
}

impl Styling {
    pub const fn new(subject: Subject, notation: Notation) -> Self {
        Self { subject, notation, significant: None, listed: Choice::NONE, best_prefix: false, binary: false }
    }

    /// Chooses among `units`, of which the first wins a tie.
    pub fn best_of(mut self, units: impl DoubleEndedIterator<Item = RawUnit>) -> Self {
        self.listed = Choice::NONE;
        units.rev().for_each(|unit| self.listed.offer(&self.subject, unit));
        self
    }

    /// The choice among the multiples of `unit`.
    fn prefixed(&self, unit: &RawUnit) -> Choice {
        let mut choice = Choice::NONE;
        for (series, is_wanted) in [(Series::Binary, self.binary), (Series::Own, self.best_prefix)] {
            if is_wanted && choice.unit().is_none() && self.subject.near.is_normal() {
                let offer = &mut |multiple| choice.offer(&self.subject, multiple);
                prefix::offer_multiples(self.subject.namer.core, unit, series, offer);
            }
        }
        choice
    }

    /// The number and the unit that are written.
    fn shown(&self, precision: Precision) -> (Numeral, RawUnit) {
        let unit = self.listed.unit().unwrap_or(self.subject.unit);
        let prefixed = self.prefixed(&unit);
        let unit = prefixed.unit().unwrap_or(unit);
        let Some(numeral) = self.subject.numeral_in(&unit, precision) else {
            return (self.subject.numeral(precision), self.subject.unit);
        };
        let filled = |choice: &Choice| choice.filled(&self.subject, (&numeral, &unit), self.significant);
        match filled(&self.listed).or_else(|| filled(&prefixed)) {
            Some(next) => (Numeral::float(if numeral.negative { -1.0 } else { 1.0 }, precision), next),
            None => (numeral, unit),
        }
    }
}

impl Display for Styling {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = Precision { significant: self.significant, places: f.precision() };
        let (mut numeral, mut unit) = self.shown(precision);
        if !self.notation.has_word_for(&unit)
            && let Some(bases) = unit.in_base_units()
            && let Some(converted) = self.subject.numeral_in(&bases, precision)
        {
            (numeral, unit) = (converted, bases);
        }
        let notation = self.notation.with_flags(f);
        pad::signed(f, numeral.negative, |out| notation.write(out, &numeral, &unit))
    }
}
