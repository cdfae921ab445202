//! The functions and the traits that read with the built-in catalog.

use core::str::FromStr;

use units_text::error::causes;
use units_text::read::entry::{bare_in, exactly};

use crate::catalog::NAMER;
use crate::typelevel::factory::factory;
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};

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
    bare_in(&NAMER, text, &U::ANY.0, &U::ANY.0).map(Quantity::new)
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
            return exactly(&NAMER, quantity.value, &quantity.unit.0, &unit.0).map(Self::new);
        }
        let value = T::of_float(NAMER.convert(quantity.value, &quantity.unit.0, &unit.0)?);
        if T::as_f64(value).is_infinite() && quantity.value.is_finite() {
            return Err(causes::OVERFLOW.error(&[unit, &T::NAME]));
        }
        Ok(Self::new(value))
    }
}
