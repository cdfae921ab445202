//! Roots, rounding and the fused multiply-add, which need `std` or `libm`.

use core::ops::Mul;

use super::functions::Real;
use super::integer::Operand;
use crate::typelevel::rules::{CubeRoot, SquareRoot};
use crate::{Float, Linear, Quantity};

/// These need the feature `std` or `libm`.
impl<U, T: Real> Quantity<U, T> {
    /// The square root. It compiles only if each exponent of the unit is even, and is NaN for a
    /// negative value.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(ft2(9.0).sqrt(), ft(3.0));
    /// assert_eq!(ha(1.0).to(m2).sqrt(), m(100.0));
    /// ```
    #[inline]
    pub fn sqrt<V>(self) -> Quantity<V, T>
    where
        U: SquareRoot<Output = V>,
    {
        Quantity::new(T::square_root(self.value))
    }

    /// The cube root. It compiles only if each exponent of the unit is a multiple of three.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(m3(-8.0).cbrt(), m(-2.0));
    /// ```
    #[inline]
    pub fn cbrt<V>(self) -> Quantity<V, T>
    where
        U: CubeRoot<Output = V>,
    {
        Quantity::new(T::cube_root(self.value))
    }

    /// The root of the sum of two squares, with no overflow on the way.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(m(3.0).hypot(m(4.0)), m(5.0));
    /// ```
    #[inline]
    pub fn hypot(self, other: Self) -> Self
    where
        U: Linear,
    {
        Self::new(T::hypotenuse(self.value, other.value))
    }
}

/// These need the feature `std` or `libm`.
impl<U, T: Float> Quantity<U, T> {
    /// Rounds down to a whole number of this unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(h(-1.5).floor(), h(-2.0));
    /// ```
    #[inline]
    pub fn floor(self) -> Self {
        Self::new(T::rounded_down(self.value))
    }

    /// Rounds up to a whole number of this unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(h(1.25).ceil(), h(2.0));
    /// ```
    #[inline]
    pub fn ceil(self) -> Self {
        Self::new(T::rounded_up(self.value))
    }

    /// Rounds to the nearest whole number of this unit, and a half away from zero.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(C(20.5).round(), C(21.0));
    /// ```
    #[inline]
    pub fn round(self) -> Self {
        Self::new(T::rounded(self.value))
    }

    /// Rounds toward zero to a whole number of this unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(h(-1.75).trunc(), h(-1.0));
    /// ```
    #[inline]
    pub fn trunc(self) -> Self {
        Self::new(T::rounded_inward(self.value))
    }

    /// What [`trunc`](Self::trunc) cuts off, with its sign. That of an infinity is NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(h(1.75).fract().to(min), min(45.0));
    /// ```
    #[inline]
    pub fn fract(self) -> Self
    where
        U: Linear,
    {
        self - self.trunc()
    }

    /// `self * factor + addend`, rounded once. The factor is a plain number or a quantity.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(mps(3.0).mul_add(s(2.0), m(1.0)), m(7.0));
    /// assert_eq!(m(3.0).mul_add(2.0, m(1.0)), m(7.0));
    /// ```
    #[inline]
    pub fn mul_add<F: Operand<T>, V>(self, factor: F, addend: Quantity<V, T>) -> Quantity<V, T>
    where
        Self: Mul<F, Output = Quantity<V, T>>,
    {
        Quantity::new(T::fused(self.value, F::number(factor), addend.value))
    }
}
