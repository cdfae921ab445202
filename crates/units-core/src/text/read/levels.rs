//! Levels in text. The reader carries one as an `AnyUnit` of the size of its reference, and all of
//! those end here.

use core::fmt::{self, Debug, Display, Formatter};
use core::str::FromStr;

use units_model::number::fraction::Truncated;
use units_model::number::wide::{Signed, Wide};

use super::evaluate::{self, Target};
use super::parts::Parts;
use super::{open, sum, units};
use crate::convert::plan;
use crate::convert::rational::{Rounding, finish};
use crate::error::causes::{INEXACT, OVERFLOW, UNDERFLOW};
use crate::level::causes::{NEGATIVE, NO_LEVEL};
use crate::level::curve::{Curve, Extended, Shift};
use crate::text::write::{number, pad};
use crate::unit::Def;
use crate::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Error, Float, Level, LevelUnit, Number};

impl Catalog {
    /// Reads the unit of a level, as a symbol or a name. Here `pH` is acidity. Fails as
    /// [`parse_unit`](Self::parse_unit) does, and for a unit that is no level.
    ///
    /// ```
    /// use units_core::Catalog;
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_level_unit("decibel-watts")?.to_string(), "dBW");
    /// assert!(Catalog::BUILT_IN.parse_level_unit("dB").is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_level_unit(&self, text: &str) -> Result<AnyLevelUnit, Error> {
        let cursor = open(text, &"a level, as in \"dBm\"")?;
        let read = units::unit_or_level(self, text, None);
        let own = read.as_ref().ok().and_then(AnyUnit::level).map(AnyLevelUnit);
        // A level may print a label that is the symbol of a unit.
        let labelled =
            || read.as_ref().ok().and(self.levels().find(|level| level.label(false) == cursor.rest()));
        own.or_else(labelled).ok_or_else(|| {
            read.err().unwrap_or_else(|| Error::new(&NO_LEVEL, &[&cursor.rest()]).at(cursor.rest_span()))
        })
    }

    /// Reads a level or a quantity, and gives its level in `unit` with one rounding. Fails as
    /// [`parse_to`](Self::parse_to) does, and for a negative quantity.
    ///
    /// ```
    /// use units_core::Catalog;
    ///
    /// let catalog = Catalog::BUILT_IN;
    /// let dbm = catalog.parse_level_unit("dBm")?;
    /// assert_eq!(catalog.parse_to_level("10 W", dbm)?, 40.0);
    /// assert_eq!(catalog.parse_to_level("-3.5 dBW", dbm)?, 26.5);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_to_level(&self, text: &str, unit: AnyLevelUnit) -> Result<f64, Error> {
        self.read_level(text, unit)
    }

    pub(crate) fn read_level<T: Number>(&self, text: &str, level: AnyLevelUnit) -> Result<T, Error> {
        let (unit, mut parts) = (AnyUnit::named(level.0), Parts::EMPTY);
        parts.lenient(
            &self.with_table(level.0.table)?,
            text,
            Some(&Target::new(unit, level.label(false))),
        )?;
        let value = match parts.unit().level() {
            Some(from) => Shift::new(from, level.0).apply(written(&parts)),
            None if evaluate::is_infinite(&parts) => Curve::new(level.0, &unit).level(written(&parts)),
            None => Curve::new(level.0, &unit).level(Extended::Finite(sum::wide(&parts, &unit).0)),
        };
        rounded(value, &unit).map_err(|error| error.at(parts.span.clone()))
    }
}

/// The number of a text that has one part.
fn written(parts: &Parts<'_>) -> Extended {
    match parts.number.is_infinite {
        false => Extended::Finite(parts.number.to_wide(parts.negative)),
        true => Extended::Infinite(parts.negative),
    }
}

/// A float, or the error for a value that it cannot hold.
fn rounded<T: Number>(value: Extended, unit: &AnyUnit) -> Result<T, Error> {
    let result: T = value.round();
    let cause = match value {
        Extended::Undefined => &NEGATIVE,
        Extended::Finite(_) if T::as_f64(result).is_infinite() => &OVERFLOW,
        Extended::Finite(Signed { size: Wide { mantissa: 1.., .. }, .. }) if result == T::ZERO => &UNDERFLOW,
        _ => return Ok(result),
    };
    Err(Error::new(cause, &[unit, &T::NAME]))
}

/// The linear quantity of a text in `level`, as a number of `unit`.
#[cold]
#[inline(never)]
pub(super) fn linear<T: Number>(parts: &Parts<'_>, level: Def, unit: &AnyUnit) -> Result<T, Error> {
    let value = Curve::new(level, unit).linear(written(parts));
    let result = match T::FLOAT {
        Some(_) => rounded(value, unit),
        None => truncated(parts, level, unit, value).and_then(|whole| finish(whole, Rounding::Exact, unit)),
    };
    result.map_err(|error| error.at(parts.span.clone()))
}

/// Only a whole decade is rational, so no other level is a whole number of any unit.
fn truncated(
    parts: &Parts<'_>,
    level: Def,
    unit: &AnyUnit,
    near: Extended,
) -> Result<Option<Truncated>, Error> {
    if !near.round::<f64>().is_finite() {
        return Ok(None);
    }
    sum::of_decades(parts, level, unit).ok_or_else(|| Error::new(&INEXACT, &[unit]))
}

/// Converts between two units of one dimension, of which at least one is a level.
#[cold]
#[inline(never)]
pub(super) fn convert(value: f64, from: &AnyUnit, to: &AnyUnit) -> Result<f64, Error> {
    match (from.level(), to.level()) {
        (Some(from), Some(to)) => Ok(Shift::new(from, to).apply(Extended::of(value)).round()),
        (None, Some(to)) => AnyQuantity::new(value, *from).level(AnyLevelUnit(to)),
        (Some(from), None) => match Curve::new(from, to).linear(Extended::of(value)).round::<f64>() {
            result if result.is_infinite() && value.is_finite() => Err(Error::new(&OVERFLOW, &[to, &"f64"])),
            result => Ok(result),
        },
        (None, None) => plan::convert(value, from, to),
    }
}

/// A number of a unit or of a level, as a number of `level`.
#[cfg(feature = "serde")]
pub(crate) fn of_number<T: Number>(value: f64, from: &AnyUnit, level: AnyLevelUnit) -> Result<T, Error> {
    let unit = AnyUnit::named(level.0);
    plan::check(from, &unit)?;
    rounded(Extended::of(convert(value, from, &unit)?), &unit)
}

/// The number and the label, which parse back to the same level. `{:#}` gives Unicode. Precision
/// applies to the number; width and alignment apply to the whole.
impl<L: LevelUnit, T: Float> Display for Level<L, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let label = if f.alternate() { const { L::ANY.label(true) } } else { L::LABEL };
        number::float(f, self.value, label)
    }
}

impl<L: LevelUnit, T: Debug> Debug for Level<L, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)?;
        pad::label(f, L::LABEL)
    }
}

/// Reads leniently a level or a quantity of the same dimension, as [`Catalog::parse_to_level`] does.
#[diagnostic::do_not_recommend]
impl<L: LevelUnit, T: Float> FromStr for Level<L, T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Catalog::BUILT_IN.parse_level(text)
    }
}

impl Catalog {
    /// As a level's `FromStr`, with this catalog's units too and its decimal mark.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{Catalog, DecimalMark, more::dBm};
    ///
    /// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    /// assert_eq!(german.parse_level("-3,5 dBW"), Ok(dBm(26.5)));
    /// # }
    /// ```
    pub fn parse_level<L: LevelUnit, T: Float>(&self, text: &str) -> Result<Level<L, T>, Error> {
        self.read_level(text, L::ANY).map(Level::new)
    }
}
