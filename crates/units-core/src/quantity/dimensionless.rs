//! Functions of the plain number that a dimensionless quantity stands for.

use super::convert::Between;
use super::storage::Continuous;
use crate::Quantity;
use crate::typelevel::rules::Dimensionless;
use crate::units::Scalar;

impl<U, T> Quantity<U, T> {
    /// The plain number that a dimensionless quantity stands for, with its unit's scale applied.
    /// [`value`](Self::value) leaves the scale out.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let reynolds = quantity!(1000 kg/m^3) * mps(2.0) * m(0.05) / cP(1.0);
    /// assert_eq!(reynolds.number(), 100_000.0);
    /// assert_eq!(percent(25.0).number(), 0.25);
    /// ```
    #[inline]
    pub fn number(self) -> T
    where
        U: Dimensionless,
        T: Continuous,
    {
        T::converted(self.value, &Between::<U, Scalar>::PLAN)
    }
}

/// These need the feature `std` or `libm`. Each works on the [`number`](Self::number) of a
/// dimensionless quantity, and is NaN where the method of `f64` is.
#[cfg(any(feature = "std", feature = "libm"))]
impl<U, T: super::functions::Real> Quantity<U, T> {
    /// The natural logarithm.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((km(1.0) / m(1000.0)).ln(), 0.0);
    /// ```
    #[inline]
    pub fn ln(self) -> T
    where
        U: Dimensionless,
    {
        T::natural_logarithm(self.number())
    }

    /// The logarithm to base 10.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((W(1.0) / mW(1.0)).log10(), 3.0);
    /// ```
    #[inline]
    pub fn log10(self) -> T
    where
        U: Dimensionless,
    {
        T::decimal_logarithm(self.number())
    }

    /// The logarithm to base 2.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((kHz(1.0) / Hz(125.0)).log2(), 3.0);
    /// ```
    #[inline]
    pub fn log2(self) -> T
    where
        U: Dimensionless,
    {
        T::binary_logarithm(self.number())
    }

    /// e to the power of the number.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let left = (-ms(500.0) / s(0.5)).exp();
    /// assert_eq!(format!("{left:.4}"), "0.3679");
    /// ```
    #[inline]
    pub fn exp(self) -> T
    where
        U: Dimensionless,
    {
        T::exponential(self.number())
    }

    /// e to the power of the number, less one. It keeps its digits where the number is near zero.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((km(1e-18) / km(1.0)).exp_m1(), 1e-18);
    /// ```
    #[inline]
    pub fn exp_m1(self) -> T
    where
        U: Dimensionless,
    {
        T::exponential_less_one(self.number())
    }

    /// The natural logarithm of one more than the number. It keeps its digits where that is near zero.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((km(1e-18) / km(1.0)).ln_1p(), 1e-18);
    /// ```
    #[inline]
    pub fn ln_1p(self) -> T
    where
        U: Dimensionless,
    {
        T::logarithm_of_one_more(self.number())
    }

    /// The hyperbolic tangent.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(format!("{:.4}", (cm(50.0) / m(1.0)).tanh()), "0.4621");
    /// ```
    #[inline]
    pub fn tanh(self) -> T
    where
        U: Dimensionless,
    {
        T::hyperbolic_tangent(self.number())
    }

    /// The number to a power, which is a plain number or a dimensionless quantity.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!((bar(1.0) / kPa(25.0)).powf(1.5), 8.0);
    /// ```
    #[inline]
    pub fn powf(self, exponent: impl Into<T>) -> T
    where
        U: Dimensionless,
    {
        T::raised(self.number(), exponent.into())
    }
}
