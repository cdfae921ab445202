//! Products, powers and roots of run-time units.

use units_model::table::Excess;
use units_model::unit::{Compound, Tally};
use units_text::error::causes;
use units_text::refusal::{excess_error, refuse_point};

use crate::limits::MAX_EXPONENT;
use crate::{AnyUnit, Error};

/// `rest * unit^(halves / 2)`, for constants only: past a limit it stops the build.
pub(crate) const fn constant_product(rest: &Compound, unit: &AnyUnit, halves: i32) -> Compound {
    let mut tally = Tally::of(rest);
    tally.add(&unit.0.product, halves);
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
    #[inline]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        self.combine(other, 1, "multiply")
    }

    /// The quotient of two units. Fails as [`checked_mul`](Self::checked_mul) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(J).checked_div(AnyUnit::of(s)), Ok(AnyUnit::of(W)));
    /// ```
    #[inline]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        self.combine(other, -1, "divide")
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
        self.refuse_offset("take a power of")?;
        let is_in_range = exponent.unsigned_abs() <= MAX_EXPONENT as u32;
        (if is_in_range { self.0.raised(exponent, 1) } else { Err(Excess::Exponent) })
            .map(Self)
            .map_err(excess_error)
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
        self.refuse_offset("take a power of")?;
        if denominator == 0 {
            return Err(causes::NO_DENOMINATOR.error(&[&numerator]));
        }
        self.0.raised(numerator, denominator).map(Self).map_err(|excess| match excess {
            Excess::Fraction => causes::FINE_POWER.error(&[&self, &numerator, &denominator]),
            _ => excess_error(excess),
        })
    }

    /// A root whose exponents are whole. A cube root may keep halves.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub(crate) fn root(&self, degree: i8, name: &str) -> Result<Self, Error> {
        self.refuse_point("take a root of")?;
        let root =
            self.0.raised(1, degree.into()).ok().filter(|root| degree != 2 || !root.product.has_half());
        root.map(Self).ok_or_else(|| causes::ODD_ROOT.error(&[&name, self]))
    }

    /// The product with `other` to the power `sign`, in the common case.
    #[inline(always)]
    pub(crate) fn simple_product(&self, other: &Self, sign: i8) -> Option<Compound> {
        if self.is_point() || other.is_point() {
            None
        } else {
            self.0.product.simple_product(&other.0.product, sign)
        }
    }

    #[inline]
    fn combine(self, other: Self, sign: i8, verb: &str) -> Result<Self, Error> {
        match self.simple_product(&other, sign) {
            Some(product) => Ok(Self::from_product(product)),
            None => self.combine_fully(other, sign, verb),
        }
    }

    #[cold]
    fn combine_fully(self, other: Self, sign: i8, verb: &str) -> Result<Self, Error> {
        self.refuse_offset(verb)?;
        other.refuse_offset(verb)?;
        self.0.times(&other.0, sign).map(Self).map_err(excess_error)
    }

    /// A point that counts from zero multiplies as its difference does.
    pub(crate) fn refuse_offset(&self, verb: &str) -> Result<(), Error> {
        self.0.point().map_or(Ok(()), |_| self.refuse_point(verb))
    }

    #[inline]
    pub(crate) fn refuse_point(&self, verb: &str) -> Result<(), Error> {
        refuse_point(&self.0, verb)
    }
}
