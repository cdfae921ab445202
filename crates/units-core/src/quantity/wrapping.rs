//! Integer arithmetic that wraps around, as timers and encoders do.

use core::ops::Mul;

use super::integer::Operand;
use crate::typelevel::rules::{Minus, Plus};
use crate::{Integer, Linear, Quantity};

/// The optimizer drops the bits that `T` does not keep.
#[inline]
fn wrapped<T: Integer>(a: T, b: T, operation: impl FnOnce(u128, u128) -> u128) -> T {
    T::narrowed(operation(T::widened(a), T::widened(b)))
}

impl<U, T: Integer> Quantity<U, T> {
    /// The sum, wrapped around at the ends of `T`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(250_u8 ms).wrapping_add(quantity!(10_u8 ms)), quantity!(4_u8 ms));
    /// ```
    #[inline]
    pub fn wrapping_add<V>(self, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where
        U: Plus<V>,
    {
        Quantity::new(wrapped(self.value, other.value, u128::wrapping_add))
    }

    /// The difference, wrapped around at the ends of `T`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let (start, end) = (quantity!(250_u8 ms), quantity!(4_u8 ms));
    /// assert_eq!(end.wrapping_sub(start), quantity!(10_u8 ms));
    /// ```
    #[inline]
    pub fn wrapping_sub<V>(self, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where
        U: Minus<V>,
    {
        Quantity::new(wrapped(self.value, other.value, u128::wrapping_sub))
    }

    /// The product with a plain number or a quantity, wrapped around at the ends of `T`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let side = quantity!(20_u8 mm);
    /// assert_eq!(side.wrapping_mul(13), quantity!(4_u8 mm));
    /// assert_eq!(side.wrapping_mul(side), quantity!(144_u8 mm2));
    /// ```
    #[inline]
    pub fn wrapping_mul<F: Operand<T>, V>(self, factor: F) -> Quantity<V, T>
    where
        Self: Mul<F, Output = Quantity<V, T>>,
    {
        Quantity::new(wrapped(self.value, F::number(factor), u128::wrapping_mul))
    }
}

impl<U: Linear, T: Integer> Quantity<U, T> {
    /// The negative, wrapped around at the ends of `T`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(1_u8 ms).wrapping_neg(), quantity!(255_u8 ms));
    /// ```
    #[inline]
    pub fn wrapping_neg(self) -> Self {
        Self::ZERO.wrapping_sub(self)
    }

    /// The absolute value. The lowest signed integer stays as it is.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(-5_i8 mm).wrapping_abs(), quantity!(5_i8 mm));
    /// assert_eq!(quantity!(-128_i8 mm).wrapping_abs(), quantity!(-128_i8 mm));
    /// ```
    #[inline]
    pub fn wrapping_abs(self) -> Self {
        if self.value < T::ZERO { self.wrapping_neg() } else { self }
    }
}
