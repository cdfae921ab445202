//! Printing with options.

use core::fmt::{self, Display, Formatter};

use units_model::syntax::chars::is_space;
use units_model::unit::RawUnit;

use super::choice::Choice;
use super::notation::Notation;
use super::numeral::{Numeral, Precision};
use super::pad;
use super::prefix::Ladder;
use super::subject::Subject;
use crate::error::Error;
use crate::read::entry::exactly;
use crate::read::{levels, units};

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
        units.rev().for_each(|unit| _ = self.listed.offer(&self.subject, unit));
        self
    }

    /// Converts to the unit or the level that `text` spells, to be printed with that spelling.
    pub fn in_unit<'t>(&self, text: &'t str) -> Result<InUnit<'t>, Error> {
        let (mut subject, namer) = (self.subject, self.subject.namer);
        let lexicon = self.notation.lexicon.with_files_of(&subject.unit)?;
        let mut unit = units::unit_or_level(&lexicon, text, Some(&subject.unit))?;
        namer.check(&subject.unit, &unit)?;
        if unit.level().is_some() {
            subject =
                Subject::float(namer, levels::convert(namer, subject.near, &subject.unit, &unit)?, unit);
        } else if subject.near.is_nan() {
            unit = subject.unit;
        } else if subject.numeral_in(&unit, Precision::default()).is_none() {
            exactly::<f64, f64>(namer, subject.near, &subject.unit, &unit)?;
        }
        let notation = Notation { has_label: false, ..self.notation };
        let label = self.notation.has_label.then_some(text.trim_matches(is_space));
        Ok(InUnit { subject, unit, notation, significant: self.significant, label })
    }

    /// The number and the unit that are written.
    fn shown(&self, precision: Precision) -> (Numeral, RawUnit) {
        let listed = self.listed.unit();
        let unit = listed.unwrap_or(&self.subject.unit);
        let ladder = |is_wanted: bool, is_binary| {
            (is_wanted && self.subject.near.is_normal())
                .then(|| Ladder::of(&self.notation.lexicon, unit, is_binary))?
        };
        let ladder = ladder(self.binary, true).or_else(|| ladder(self.best_prefix, false));
        if let (Some(ladder), None) = (&ladder, listed)
            && let Some(shown) = ladder.guess(&self.subject, precision)
        {
            return shown;
        }
        let prefixed = ladder.map_or(Choice::NONE, |ladder| ladder.choose(&self.subject));
        let unit = *prefixed.unit().unwrap_or(unit);
        let Some(numeral) = self.subject.numeral_in(&unit, precision) else {
            return (self.subject.numeral(precision), self.subject.unit);
        };
        let filled = |choice: &Choice| choice.filled(&self.subject, (&numeral, &unit), precision);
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

/// A quantity in a unit that is written as it was given.
#[derive(Clone, Copy)]
pub struct InUnit<'t> {
    subject: Subject,
    unit: RawUnit,
    /// It writes the number alone.
    notation: Notation,
    significant: Option<usize>,
    label: Option<&'t str>,
}

impl Display for InUnit<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = Precision { significant: self.significant, places: f.precision() };
        // `in_unit` has checked that it converts.
        let numeral = self.subject.numeral_in(&self.unit, precision).ok_or(fmt::Error)?;
        let notation = self.notation.with_flags(f);
        pad::signed(f, numeral.negative, |out| {
            notation.write(out, &numeral, &self.unit)?;
            self.label.map_or(Ok(()), |label| pad::label(out, label))
        })
    }
}

impl fmt::Debug for InUnit<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
