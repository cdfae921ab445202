//! Levels in text. The reader carries one as an `RawUnit` of the size of its reference, and all of
//! those end here.

use units_model::convert::rational::Rounding;
use units_model::level::curve::{Curve, Extended, Shift};
use units_model::number::fraction::Truncated;
use units_model::number::primitive::Primitive;
use units_model::number::wide::{Signed, Wide};
use units_model::unit::{Def, RawUnit};

use super::outline::open;
use super::parts::Parts;
use super::target::Target;
use super::{quantity, sum, units};
use crate::error::Error;
use crate::error::causes::{INEXACT, NEGATIVE, NO_LEVEL, OVERFLOW, UNDERFLOW};
use crate::label::Namer;
use crate::lexicon::Lexicon;
use crate::refusal::finish;

impl Lexicon {
    /// The level that a text names, even where it is the symbol of a unit too.
    pub fn read_level_unit(&self, text: &str) -> Result<Def, Error> {
        let cursor = open(text, &"a level, as in \"dBm\"")?;
        let read = units::unit_or_level(self, text, None);
        let own = read.as_ref().ok().and_then(RawUnit::level);
        // A level may print a label that is the symbol of a unit.
        let labelled = || read.as_ref().ok().and(self.levels().find(|level| level.label() == cursor.rest()));
        own.or_else(labelled).ok_or_else(|| {
            read.err().unwrap_or_else(|| Error::new(&NO_LEVEL, &[&cursor.rest()]).at(cursor.rest_span()))
        })
    }

    /// A level or a quantity, as a number of `level`.
    pub fn read_level<T: Primitive>(&self, text: &str, level: Def) -> Result<T, Error> {
        let (unit, mut plain, mut parts) = (RawUnit::named(level), None, Parts::EMPTY);
        let target = Target::new(unit, level.label());
        quantity::lenient(&mut parts, &self.with_table(level.table)?, text, Some(&target), &mut plain)?;
        let value = match parts.unit().level() {
            Some(from) => Shift::new(from, level).apply(written(&parts)),
            None if parts.number.is_infinite => Curve::new(level, &unit).level(written(&parts)),
            None => Curve::new(level, &unit).level(Extended::Finite(sum::wide(&parts, &unit).0)),
        };
        rounded(self.namer, value, &unit).map_err(|error| error.at(parts.span.clone()))
    }
}

/// The number of a text that has one part.
fn written(parts: &Parts<'_>) -> Extended {
    match parts.number.is_infinite {
        false => Extended::Finite(Signed::of(parts.negative, parts.number.size())),
        true => Extended::Infinite(parts.negative),
    }
}

/// A float, or the error for a value that it cannot hold.
fn rounded<T: Primitive>(namer: &Namer, value: Extended, unit: &RawUnit) -> Result<T, Error> {
    let result: T = value.round();
    let cause = match value {
        Extended::Undefined => &NEGATIVE,
        Extended::Finite(_) if T::as_f64(result).is_infinite() => &OVERFLOW,
        Extended::Finite(Signed { size: Wide { mantissa: 1.., .. }, .. }) if result == T::ZERO => &UNDERFLOW,
        _ => return Ok(result),
    };
    Err(Error::new(cause, &[&namer.label(unit), &T::NAME]))
}

/// The linear quantity of a text in `level`, as a number of `unit`.
#[cold]
pub(super) fn linear<T: Primitive>(
    namer: &Namer,
    parts: &Parts<'_>,
    level: Def,
    unit: &RawUnit,
) -> Result<T, Error> {
    let value = Curve::new(level, unit).linear(written(parts));
    let result = match T::FLOAT {
        Some(_) => rounded(namer, value, unit),
        None => truncated(namer, parts, level, unit, value)
            .and_then(|whole| finish(whole, Rounding::Exact, &namer.label(unit))),
    };
    result.map_err(|error| error.at(parts.span.clone()))
}

/// Only a whole decade is rational, so no other level is a whole number of any unit.
fn truncated(
    namer: &Namer,
    parts: &Parts<'_>,
    level: Def,
    unit: &RawUnit,
    near: Extended,
) -> Result<Option<Truncated>, Error> {
    if !near.round::<f64>().is_finite() {
        return Ok(None);
    }
    sum::of_decades(parts, level, unit).ok_or_else(|| Error::new(&INEXACT, &[&namer.label(unit)]))
}

/// Converts between two units of one dimension, of which at least one is a level.
#[cold]
pub fn convert(namer: &Namer, value: f64, from: &RawUnit, to: &RawUnit) -> Result<f64, Error> {
    match (from.level(), to.level()) {
        (Some(from), Some(to)) => Ok(Shift::new(from, to).apply(Extended::of(value)).round()),
        (None, Some(to)) => match Curve::new(to, from).level_of_float(value) {
            Extended::Undefined if !value.is_nan() => Err(Error::new(&NEGATIVE, &[&to.label()])),
            level => Ok(level.round()),
        },
        (Some(from), None) => match Curve::new(from, to).linear(Extended::of(value)).round::<f64>() {
            result if result.is_infinite() && value.is_finite() => {
                Err(Error::new(&OVERFLOW, &[&namer.label(to), &"f64"]))
            }
            result => Ok(result),
        },
        (None, None) => namer.convert(value, from, to),
    }
}

/// A number of a unit or of a level, as a number of `level`.
pub fn of_number<T: Primitive>(namer: &Namer, value: f64, from: &RawUnit, level: Def) -> Result<T, Error> {
    let unit = RawUnit::named(level);
    namer.check(from, &unit)?;
    rounded(namer, Extended::of(convert(namer, value, from, &unit)?), &unit)
}
