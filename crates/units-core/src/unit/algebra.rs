//! Products, powers and roots of run-time units.

use units_model::table::Excess;

use super::{Compound, Tally};
use crate::error::causes;
use crate::limits::{MAX_EXPONENT, MAX_FACTORS};
use crate::{AnyUnit, Error};

causes::causes! {
    NO_DENOMINATOR: InvalidNumber "the power {0}/0 is no number: give a denominator that is not zero";
    FINE_POWER: Inexact "\"{0}\" to the power {1}/{2} has an exponent that is neither whole nor a half: use another power, or convert to a unit that is such a power first";
}

#[cold]
pub(crate) fn excess_error(excess: Excess) -> Error {
    match excess {
        Excess::Exponent => Error::new(&causes::EXPONENT_RANGE, &[&MAX_EXPONENT]),
        Excess::Factors => Error::new(&causes::TOO_MANY_FACTORS, &[&MAX_FACTORS]),
        Excess::Fraction => Error::new(&causes::FINE_EXPONENT, &[]),
    }
}

/// `rest * unit^(halves / 2)`, for constants only: past a limit it stops the build.
pub(crate) const fn constant_product(rest: &Compound, unit: &AnyUnit, halves: i32) -> Compound {
    let mut tally = Tally::of(rest);
    tally.add(&unit.product, halves);
    match tally.finish() {
        Ok(product) => product,
        Err(Excess::Fraction) => {
            panic!("an exponent of the dimension is neither whole nor a half: use another power")
        }
        Err(_) => {
            panic!("a unit has at most 8 factors besides the base units: convert some to a common unit")
        }
    }
}

impl AnyUnit {
    /// The product of two units. Fails for a point such as Celsius, or past the
    /// [limits](crate::limits).
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(kW).checked_mul(AnyUnit::of(h)), Ok(AnyUnit::of(kWh)));
    /// assert!(AnyUnit::of(C).checked_mul(AnyUnit::of(h)).is_err());
    /// ```
    #[inline(always)]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        self.combine_quickly(other, 1, "multiply")
    }

    /// The quotient of two units. Fails as [`checked_mul`](Self::checked_mul) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(J).checked_div(AnyUnit::of(s)), Ok(AnyUnit::of(W)));
    /// ```
    #[inline(always)]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        self.combine_quickly(other, -1, "divide")
    }

    /// This unit to a whole power. Fails as [`checked_mul`](Self::checked_mul) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(ft).checked_pow(2), Ok(AnyUnit::of(ft2)));
    /// assert!(AnyUnit::of(ft).checked_pow(17).is_err());
    /// ```
    pub fn checked_pow(self, exponent: i32) -> Result<Self, Error> {
        self.refuse_point("take a power of")?;
        let is_in_range = exponent.unsigned_abs() <= MAX_EXPONENT as u32;
        (if is_in_range { self.raised(exponent, 1) } else { Err(Excess::Exponent) }).map_err(excess_error)
    }

    /// This unit to the power `numerator / denominator`. Fails unless each exponent of the result is
    /// whole or a half, for a denominator of zero, and as [`checked_mul`](Self::checked_mul) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(Hz).checked_pow_ratio(1, 2), "Hz^(1/2)".parse());
    /// assert_eq!(AnyUnit::of(m3).checked_pow_ratio(2, 3), Ok(AnyUnit::of(m2)));
    /// assert!(AnyUnit::of(m).checked_pow_ratio(1, 3).is_err());
    /// ```
    pub fn checked_pow_ratio(self, numerator: i32, denominator: i32) -> Result<Self, Error> {
        self.refuse_point("take a power of")?;
        if denominator == 0 {
            return Err(Error::new(&NO_DENOMINATOR, &[&numerator]));
        }
        self.raised(numerator, denominator).map_err(|excess| match excess {
            Excess::Fraction => Error::new(&FINE_POWER, &[&self, &numerator, &denominator]),
            _ => excess_error(excess),
        })
    }

    /// This unit to the power `top / bottom`, where `bottom` is not zero.
    pub(crate) fn raised(&self, top: i32, bottom: i32) -> Result<Self, Excess> {
        let mut tally = Tally::of(&self.product);
        tally.raise(top, bottom);
        tally.finish().map(Self::from_product)
    }

    /// A root whose exponents are whole. A cube root may keep halves.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub(crate) fn root(&self, degree: i8, name: &str) -> Result<Self, Error> {
        self.refuse_point("take a root of")?;
        let root = self.raised(1, degree.into()).ok().filter(|root| degree != 2 || !root.product.has_half());
        root.ok_or_else(|| Error::new(&causes::ODD_ROOT, &[&name, self]))
    }

    #[inline(always)]
    fn combine_quickly(self, other: Self, sign: i8, verb: &str) -> Result<Self, Error> {
        if !self.is_point()
            && !other.is_point()
            && let Some(product) = self.product.simple_product(&other.product, sign)
        {
            return Ok(Self::from_product(product));
        }
        self.combine(other, sign, verb)
    }

    #[cold]
    #[inline(never)]
    fn combine(self, other: Self, sign: i8, verb: &str) -> Result<Self, Error> {
        self.refuse_point(verb)?;
        other.refuse_point(verb)?;
        let mut tally = Tally::of(&self.product);
        tally.add(&other.product, 2 * i32::from(sign));
        tally.finish().map(Self::from_product).map_err(excess_error)
    }

    #[inline]
    pub(crate) fn refuse_point(&self, verb: &str) -> Result<(), Error> {
        match self.head.zip(self.difference()) {
            Some((point, difference)) => {
                Err(Error::new(&causes::POINT_ARITHMETIC, &[&verb, &point.label(), &difference.label()]))
            }
            None => Ok(()),
        }
    }
}
