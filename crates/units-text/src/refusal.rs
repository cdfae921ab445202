//! The checks on arithmetic with units, and the errors that name those units.

use core::fmt::Display;

use units_model::convert::plan;
use units_model::convert::rational::{Misfit, Rounding, round};
use units_model::number::fraction::Truncated;
use units_model::number::multiple::MAX_TENS;
use units_model::number::primitive::Primitive;
use units_model::table::Excess;
use units_model::unit::RawUnit;

use crate::error::{Error, causes};
use crate::label::Namer;
use crate::limits::{MAX_EXPONENT, MAX_FACTORS};

#[cold]
pub fn excess_error(excess: Excess) -> Error {
    match excess {
        Excess::Exponent => Error::new(&causes::EXPONENT_RANGE, &[&MAX_EXPONENT]),
        Excess::Factors => Error::new(&causes::TOO_MANY_FACTORS, &[&MAX_FACTORS]),
        Excess::Number => Error::new(&causes::UNIT_NUMBER, &[&MAX_TENS]),
        Excess::Fraction => Error::new(&causes::FINE_EXPONENT, &[]),
    }
}

/// The same as [`round`], with an error that names a unit known only at run time.
#[inline]
pub fn finish<T: Primitive>(
    result: Option<Truncated>,
    rounding: Rounding,
    unit: &dyn Display,
) -> Result<T, Error> {
    round(result, rounding).map_err(|misfit| match misfit {
        Misfit::Overflow => Error::new(&causes::OVERFLOW, &[unit, &T::NAME]),
        Misfit::Inexact => Error::new(&causes::INEXACT, &[unit]),
    })
}

impl Namer {
    /// Whether `from` converts to `to`.
    #[inline]
    pub fn check(&self, from: &RawUnit, to: &RawUnit) -> Result<(), Error> {
        if plan::fits(from, to) { Ok(()) } else { Err(self.no_conversion(&self.label(from), from, to)) }
    }

    /// Checks and converts one number.
    #[inline]
    pub fn convert(&self, value: f64, from: &RawUnit, to: &RawUnit) -> Result<f64, Error> {
        plan::convert(value, from, to).ok_or_else(|| self.no_conversion(&self.label(from), from, to))
    }

    /// The error for units that do not fit, of which the first was written as `typed`.
    #[cold]
    pub fn no_conversion(&self, typed: &dyn Display, from: &RawUnit, to: &RawUnit) -> Error {
        if from.dimension_key() == to.dimension_key() {
            return Error::new(&causes::POINT_AND_DIFFERENCE, &[&self.label(from), &self.label(to)]);
        }
        let (own, other) = (self.dimension(&from.product), self.dimension(&to.product));
        Error::new(&causes::NO_CONVERSION, &[typed, &self.label(to), &own, &other])
    }

    /// The error for two units that are not the same.
    #[cold]
    pub fn mismatch(&self, verb: &str, left: &RawUnit, right: &RawUnit) -> Error {
        let (first, second) = (self.label(left), self.label(right));
        if left.dimension_key() != right.dimension_key() {
            let (own, other) = (self.dimension(&left.product), self.dimension(&right.product));
            return Error::new(&causes::DIMENSIONS, &[&verb, &first, &second, &own, &other]);
        }
        // Between a point and a difference, "convert first" would be advice that cannot be followed.
        match refuse_point(if left.is_difference() { right } else { left }, verb) {
            Err(error) if !plan::fits(left, right) => error,
            _ if verb == "compare" => Error::new(&causes::COMPARED_UNITS, &[&first, &second]),
            _ => Error::new(&causes::UNITS, &[&verb, &first, &second]),
        }
    }
}

#[inline]
pub fn refuse_point(unit: &RawUnit, verb: &str) -> Result<(), Error> {
    match unit.head.zip(unit.difference()) {
        Some((point, difference)) => {
            Err(Error::new(&causes::POINT_ARITHMETIC, &[&verb, &point.label(), &difference.label()]))
        }
        None => Ok(()),
    }
}
