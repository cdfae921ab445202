//! Arithmetic on integer quantities that cannot overflow.

use core::ops::{Div, Mul};

use crate::typelevel::rules::{Minus, Plus};
use crate::{Integer, Linear, Number, Quantity, Unit};

impl<U: Unit, T: Integer> Quantity<U, T> {
    /// The sum, or `None` if it overflows.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(200_u8 m).checked_add(quantity!(55_u8 m)), Some(quantity!(255_u8 m)));
    /// assert_eq!(quantity!(200_u8 m).checked_add(quantity!(56_u8 m)), None);
    /// ```
    #[inline]
    pub fn checked_add<V>(self, other: Quantity<V, T>) -> Option<Quantity<U::Output, T>>
    where
        U: Plus<V>,
    {
        T::sum(self.value, other.value).0.map(Quantity::new)
    }

    /// The difference, or `None` if it overflows.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(25_u8 C).checked_sub(quantity!(20_u8 C)), Some(quantity!(5_u8 delta_C)));
    /// assert_eq!(quantity!(20_u8 C).checked_sub(quantity!(25_u8 C)), None);
    /// ```
    #[inline]
    pub fn checked_sub<V>(self, other: Quantity<V, T>) -> Option<Quantity<U::Output, T>>
    where
        U: Minus<V>,
    {
        T::difference(self.value, other.value).0.map(Quantity::new)
    }

    /// The sum, or the nearest value that `T` holds.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(200_u8 m).saturating_add(quantity!(100_u8 m)), quantity!(255_u8 m));
    /// ```
    #[inline]
    pub fn saturating_add<V>(self, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where
        U: Plus<V>,
    {
        Quantity::new(T::sum(self.value, other.value).1)
    }

    /// The difference, or the nearest value that `T` holds.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(1_u8 m).saturating_sub(quantity!(2_u8 m)), quantity!(0_u8 m));
    /// ```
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
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(200_i16 mm).saturating_mul(-200), quantity!(-32768_i16 mm));
    /// ```
    #[inline]
    pub fn saturating_mul<F: Operand<T>, V>(self, factor: F) -> Quantity<V, T>
    where
        Self: Mul<F, Output = Quantity<V, T>>,
    {
        Quantity::new(T::product(self.value, F::number(factor)).1)
    }

    /// The quotient by a plain number or a quantity, cut toward zero as `/` cuts it. `None` if the
    /// divisor is zero or the result overflows. [`div_to`](Self::div_to) converts before it cuts.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(7_i32 m).checked_div(2), Some(quantity!(3_i32 m)));
    /// assert_eq!(quantity!(7_i32 m).checked_div(0), None);
    /// ```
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
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(5_i8 V).checked_neg(), Some(quantity!(-5_i8 V)));
    /// assert_eq!(quantity!(5_u8 V).checked_neg(), None);
    /// ```
    #[inline]
    pub fn checked_neg(self) -> Option<Self> {
        T::difference(T::ZERO, self.value).0.map(Self::new)
    }

    /// The absolute value, or `None` if it does not fit in `T`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(-5_i8 V).checked_abs(), Some(quantity!(5_i8 V)));
    /// assert_eq!(Quantity::<Volt, i8>::MIN.checked_abs(), None);
    /// ```
    #[inline]
    pub fn checked_abs(self) -> Option<Self> {
        T::join(false, T::split(self.value).1).map(Self::new)
    }
}

/// A plain number or a quantity.
pub trait Operand<T> {
    fn number(operand: Self) -> T;
}

impl<T: Number> Operand<T> for T {
    #[inline]
    fn number(operand: T) -> T {
        operand
    }
}

impl<U, T: Number> Operand<T> for Quantity<U, T> {
    #[inline]
    fn number(operand: Self) -> T {
        operand.value
    }
}
