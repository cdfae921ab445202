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

    fn ladder(&self) -> Option<Ladder> {
        let (lexicon, unit) = (&self.notation.lexicon, self.listed.unit().unwrap_or(&self.subject.unit));
        if !self.subject.near.is_normal() {
            return None;
        }
        if self.binary
            && let binary @ Some(_) = Ladder::of(lexicon, unit, true)
        {
            return binary;
        }
        if self.best_prefix { Ladder::of(lexicon, unit, false) } else { None }
    }

    /// The number and the unit that are written.
    fn shown(&self, ladder: Option<&Ladder>, precision: Precision) -> (Numeral, RawUnit) {
        let prefixed = ladder.map_or(Choice::NONE, |ladder| ladder.choose(&self.subject));
        let unit = *prefixed.unit().or(self.listed.unit()).unwrap_or(&self.subject.unit);
        let Some(numeral) = self.subject.numeral_in(&unit, precision) else {
            return (self.subject.numeral(precision), self.subject.unit);
        };
        let filled = |choice: &Choice| choice.filled(&self.subject, (&numeral, &unit), precision);
        match filled(&self.listed).or_else(|| filled(&prefixed)) {
            Some(next) => (Numeral::float(if numeral.negative { -1.0 } else { 1.0 }, precision), next),
            None => (numeral, unit),
        }
    }

    fn write(
        &self,
        f: &mut Formatter<'_>,
        (numeral, unit): &(Numeral, RawUnit),
        precision: Precision,
    ) -> fmt::Result {
        let notation = self.notation.with_flags(f);
        let mut write = |numeral: &Numeral, unit: &RawUnit| {
            pad::signed(f, numeral.negative, |out| notation.write(out, numeral, unit))
        };
        if !self.notation.has_word_for(unit)
            && let Some(bases) = unit.in_base_units()
            && let Some(converted) = self.subject.numeral_in(&bases, precision)
        {
            return write(&converted, &bases);
        }
        write(numeral, unit)
    }
}

impl Display for Styling {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = Precision { significant: self.significant, places: f.precision() };
        let ladder = self.ladder();
        if let (Some(ladder), None) = (&ladder, self.listed.unit())
            && let Some(guessed) = &ladder.guess(&self.subject, precision)
        {
            return self.write(f, guessed, precision);
        }
        self.write(f, &self.shown(ladder.as_ref(), precision), precision)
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
