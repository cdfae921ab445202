//! Integer quantities: exact conversion, named rounding, and arithmetic that cannot overflow.

use core::ops::{Div, Mul};

use crate::convert::rational::{Destination, Rounding, WholeMap, round};
use crate::typelevel::factory::factory;
use crate::typelevel::rules::{Minus, Plus};
use crate::{ConvertsTo, Error, Integer, Linear, Number, Quantity, Unit};

impl<U: Unit, T: Integer> Quantity<U, T> {
    /// Converts exactly. Fails with [`Inexact`](crate::ErrorKind::Inexact) if the result is not
    /// whole, and with [`Overflow`](crate::ErrorKind::Overflow) if it does not fit in `T`.
    ///
    /// ```
    /// use units_core::{ErrorKind, prelude::*};
    ///
    /// assert_eq!(quantity!(5_i32 in).try_to(mm)?.value(), 127);
    /// assert_eq!(quantity!(1_i32 in).try_to(mm).unwrap_err().kind(), ErrorKind::Inexact);
    /// assert_eq!(quantity!(1_i32 in).to_ceil(mm)?.value(), 26);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn try_to<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Exact)
    }

    /// The same as [`try_to`](Self::try_to), with the unit given by its type, or inferred.
    #[inline]
    pub fn try_convert<V: Unit>(self) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Exact)
    }

    /// Converts, rounding down. Fails if the result does not fit in `T`.
    #[inline]
    pub fn to_floor<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Floor)
    }

    /// Converts, rounding up. Fails if the result does not fit in `T`.
    #[inline]
    pub fn to_ceil<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Ceil)
    }

    /// Converts, rounding to the nearest, and a half away from zero. Fails if the result does not
    /// fit in `T`.
    #[inline]
    pub fn to_nearest<V: Unit>(self, _unit: factory!(V)) -> Result<Quantity<V, T>, Error>
    where
        U: ConvertsTo<V>,
    {
        self.rounded(Rounding::Nearest)
    }

    #[inline(always)]
    fn rounded<V: Unit>(self, rounding: Rounding) -> Result<Quantity<V, T>, Error> {
        let (negative, size) = T::split(self.value);
        let result = const { &WholeMap::new(&U::ANY, &V::ANY) }.apply(negative, size);
        round(result, rounding).map(Quantity::new).map_err(|misfit| misfit.error(V::LABEL, T::NAME))
    }

    /// The sum, or `None` if it overflows.
    #[inline]
    pub fn checked_add<V>(self, other: Quantity<V, T>) -> Option<Quantity<U::Output, T>>
    where
        U: Plus<V>,
    {
        T::sum(self.value, other.value).0.map(Quantity::new)
    }

    /// The difference, or `None` if it overflows.
    #[inline]
    pub fn checked_sub<V>(self, other: Quantity<V, T>) -> Option<Quantity<U::Output, T>>
    where
        U: Minus<V>,
    {
        T::difference(self.value, other.value).0.map(Quantity::new)
    }

    /// The sum, or the nearest value that `T` holds.
    #[inline]
    pub fn saturating_add<V>(self, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where
        U: Plus<V>,
    {
        Quantity::new(T::sum(self.value, other.value).1)
    }

    /// The difference, or the nearest value that `T` holds.
    #[inline]
    pub fn saturating_sub<V>(self, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where
        U: Minus<V>,
    {
        Quantity::new(T::difference(self.value, other.value).1)
    }

    /// The product with a plain number or a quantity, or `None` if it overflows.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let side = quantity!(200_i16 mm);
    /// assert_eq!(side.checked_mul(3), Some(quantity!(600_i16 mm)));
    /// assert_eq!(side.checked_mul(side), None);
    /// assert_eq!(side.saturating_mul(side), quantity!(32767_i16 mm2));
    /// ```
    #[inline]
    pub fn checked_mul<F: Operand<T>, V>(self, factor: F) -> Option<Quantity<V, T>>
    where
        Self: Mul<F, Output = Quantity<V, T>>,
    {
        T::product(self.value, F::number(factor)).0.map(Quantity::new)
    }

    /// The product with a plain number or a quantity, or the nearest value that `T` holds.
    #[inline]
    pub fn saturating_mul<F: Operand<T>, V>(self, factor: F) -> Quantity<V, T>
    where
        Self: Mul<F, Output = Quantity<V, T>>,
    {
        Quantity::new(T::product(self.value, F::number(factor)).1)
    }

    /// The quotient by a plain number or a quantity, cut toward zero as `/` cuts it. `None` if the
    /// divisor is zero or the result overflows.
    #[inline]
    pub fn checked_div<F: Operand<T>, V>(self, divisor: F) -> Option<Quantity<V, T>>
    where
        Self: Div<F, Output = Quantity<V, T>>,
    {
        T::quotient(self.value, F::number(divisor)).map(Quantity::new)
    }
}

impl<U: Linear, T: Integer> Quantity<U, T> {
    /// The negative, or `None` if it does not fit in `T`.
    #[inline]
    pub fn checked_neg(self) -> Option<Self> {
        T::difference(T::ZERO, self.value).0.map(Self::new)
    }

    /// The absolute value, or `None` if it does not fit in `T`.
    #[inline]
    pub fn checked_abs(self) -> Option<Self> {
        T::join(false, T::split(self.value).1).map(Self::new)
    }
}

impl<U: Unit, T: Number> Quantity<U, T> {
    /// The same quantity in an integer type. Fails if the value is not whole or does not fit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(V(3.3).to(mV).round().try_cast::<i16>()?.value(), 3300);
    /// assert!(mV(40000.0).try_cast::<i16>().is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn try_cast<I: Integer>(self) -> Result<Quantity<U, I>, Error> {
        let whole = round(T::truncated(self.value), Rounding::Exact);
        whole.map(Quantity::new).map_err(|misfit| misfit.error(U::LABEL, I::NAME))
    }
}

impl<T: Number> Destination for T {
    const TYPE_NAME: &'static str = T::NAME;

    #[inline(always)]
    fn holding(negative: bool, size: u128) -> Option<T> {
        T::join(negative, size)
    }
}

/// A plain number or a quantity.
pub trait Operand<T> {
    fn number(operand: Self) -> T;
}

impl<T: Number> Operand<T> for T {
    #[inline(always)]
    fn number(operand: T) -> T {
        operand
    }
}

impl<U, T: Number> Operand<T> for Quantity<U, T> {
    #[inline(always)]
    fn number(operand: Self) -> T {
        operand.value
    }
}
