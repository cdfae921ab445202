//! From text to quantities.
//!
//! `parts` cuts a text into numbers (`numeral`) and units (`strict` or `lenient`), and `evaluate`
//! turns the parts into one number. `quick` is a shortcut for common text, and decides no error.

mod between;
mod by_name;
mod catalog;
mod customs;
pub(crate) mod evaluate;
mod faults;
mod lenient;
mod level_words;
pub(crate) mod levels;
mod marks;
mod numeral;
mod parts;
mod quick;
pub(crate) mod strict;
mod suggest;
mod sum;
pub(crate) mod units;

use crate::limits::MAX_TEXT;
use core::fmt::{Display, Write};
use core::str::FromStr;
use units_model::syntax::chars::{is_space, is_word};
use units_model::syntax::cursor::Cursor;

use crate::convert::plan;
use crate::error::causes;
use crate::typelevel::factory::factory;
use crate::unit::buffer::Buffer;
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};
use parts::Parts;

/// A cursor over `text` without its outer white space, unless it is empty or too long.
fn trimmed(text: &str) -> Option<Cursor<'_>> {
    let mut cursor =
        Cursor::new(Some(text).filter(|text| text.len() <= MAX_TEXT)?.trim_end_matches(is_space));
    cursor.skip_space();
    (!cursor.is_done()).then_some(cursor)
}

/// The error for such a text. `wanted` says what to write if it is empty.
#[cold]
#[inline(never)]
fn unreadable(text: &str, wanted: &dyn Display) -> Error {
    match text.len() > MAX_TEXT {
        true => Error::new(&causes::TOO_LONG, &[&MAX_TEXT]).at(MAX_TEXT..text.len()),
        false => Error::new(&causes::EMPTY, &[wanted]).at(0..text.len()),
    }
}

fn open<'a>(text: &'a str, wanted: &dyn Display) -> Result<Cursor<'a>, Error> {
    trimmed(text).ok_or_else(|| unreadable(text, wanted))
}

/// Takes any white space and then a whole word, in any letter case, if it is among `words`,
/// which are in lower case.
fn eat_word(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
    let mut scout = *cursor;
    scout.skip_space();
    // No word is shorter than two letters, and those rule out nearly every text.
    let start = |text: &str| text.as_bytes().first_chunk().map(|pair| u16::from_le_bytes(*pair) | 0x2020);
    let typed = start(scout.rest());
    words.iter().filter(|known| start(known) == typed).any(|known| {
        let mut end = scout;
        let is_found = end.advance(known.len()).eq_ignore_ascii_case(known) && !end.sees(is_word);
        is_found.then(|| *cursor = end).is_some()
    })
}

/// Reads a number and then unit symbols, in their exact letter case.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(parse("5km")?, km(5.0).into());
/// assert_eq!(parse("9.81 m/s^2")?.unit(), AnyUnit::of(m_s2));
/// assert!(parse("5 miles").is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
#[inline]
pub fn parse(text: &str) -> Result<AnyQuantity, Error> {
    Catalog::BUILT_IN.parse(text)
}

/// Reads a quantity as people type it: with names, fractions, digit groups or several parts. A
/// text with several parts comes back in the unit of the last. What has two readings is an error.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(parse_lenient("2½ Miles")?, mi(2.5).into());
/// assert_eq!(parse_lenient("5 ft 11 in")?, inch(71.0).into());
/// assert!(parse_lenient("4,500 kg").is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
#[inline]
pub fn parse_lenient(text: &str) -> Result<AnyQuantity, Error> {
    Catalog::BUILT_IN.parse_lenient(text)
}

/// Reads a bare number as a quantity in the unit of a factory. Fails if anything follows it.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(parse_as("1e3", m)?, m(1000.0));
/// assert!(parse_as("5 m", m).is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
pub fn parse_as<U: Unit>(text: &str, _unit: factory!(U)) -> Result<Quantity<U>, Error> {
    bare(text)
}

pub(crate) fn bare<U: Unit, T: Number>(text: &str) -> Result<Quantity<U, T>, Error> {
    bare_in(text, &U::ANY, &U::ANY).map(Quantity::new)
}

/// A text that is only a number, in `from`, converted to `to`.
fn bare_in<T: Number>(text: &str, from: &AnyUnit, to: &AnyUnit) -> Result<T, Error> {
    let mut parts = Parts::EMPTY;
    parts.bare(text, from)?;
    evaluate::number(&parts, to)
}

/// Converts between units given as symbols or names.
///
/// Here alone, reciprocal dimensions convert to each other and a turn counts as a cycle. Fails if
/// a unit cannot be read, if the dimensions do not fit, or if the result overflows.
///
/// ```
/// use units_core::convert;
///
/// assert_eq!(convert(100.0, "km/h", "mph")?, 62.1371192237334);
/// assert_eq!(convert(2.0, "Hz", "ms")?, 500.0);
/// assert_eq!(convert(60.0, "rpm", "Hz")?, 1.0);
/// # Ok::<(), units_core::Error>(())
/// ```
pub fn convert(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    Catalog::BUILT_IN.convert(value, from, to)
}

/// Reads leniently, checks the dimension, and converts from the digits to `U`. A float is rounded
/// once; an integer is exact or an error. The units are the built-in ones and those of the files
/// that `U` comes from; for others, use [`Catalog::parse_quantity`].
impl<U: Unit, T: Number> FromStr for Quantity<U, T> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Catalog::BUILT_IN.parse_quantity(text)
    }
}

/// Reads as [`parse_lenient`](crate::parse_lenient) does.
impl FromStr for AnyQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        crate::parse_lenient(text)
    }
}

/// Reads symbols or names, as [`Catalog::parse_unit`] does.
impl FromStr for AnyUnit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Catalog::BUILT_IN.parse_unit(text)
    }
}

/// Checks the dimension and converts to `U`. Also fails if the result does not fit in `T`. For an
/// integer, the value is taken as the decimal that it prints as, and must give a whole number.
impl<U: Unit, T: Number> TryFrom<AnyQuantity> for Quantity<U, T> {
    type Error = Error;

    #[inline]
    fn try_from(quantity: AnyQuantity) -> Result<Self, Error> {
        let unit = const { &U::ANY };
        if T::FLOAT.is_none() {
            return exactly(quantity.value, &quantity.unit, unit).map(Self::new);
        }
        let value = T::of_float(plan::convert(quantity.value, &quantity.unit, unit)?);
        if T::as_f64(value).is_infinite() && quantity.value.is_finite() {
            return Err(Error::new(&causes::OVERFLOW, &[unit, &T::NAME]));
        }
        Ok(Self::new(value))
    }
}

/// Converts a number as the decimal that it prints as.
pub(crate) fn exactly<A: Number, B: Number>(value: A, from: &AnyUnit, to: &AnyUnit) -> Result<B, Error> {
    plan::check(from, to)?;
    // The longest is an `i128`, with 39 digits. A text that is cut short is left empty, and refused.
    let mut text = Buffer::<48>::EMPTY;
    let digits = if write!(text, "{value:e}").is_ok() { text.as_str() } else { "" };
    bare_in(digits, from, to).map_err(|error| error.at(0..0))
}
