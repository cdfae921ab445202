//! Constants, powers and means: the mathematics that `core` alone can do.

use crate::typelevel::rules::{Per, Pow};
use crate::units::Scalar;
use crate::{Float, Linear, Number, Quantity};

/// A whole power by repeated squaring, which gives the same bits on every target.
#[inline]
pub(crate) fn power(base: f64, exponent: i32) -> f64 {
    let raise = |mut base: f64| {
        let (mut total, mut left) = (1.0, exponent.unsigned_abs());
        while left > 0 {
            total *= if left & 1 == 1 { base } else { 1.0 };
            (base, left) = (base * base, left >> 1);
        }
        total
    };
    match raise(base) {
        total if exponent >= 0 => total,
        total if total.is_normal() => 1.0 / total,
        _ => raise(1.0 / base),
    }
}

impl<U, T: Number> Quantity<U, T> {
    /// Zero in this unit.
    pub const ZERO: Self = Self::new(T::ZERO);
    /// The lowest finite value.
    pub const MIN: Self = Self::new(T::MIN);
    /// The highest finite value.
    pub const MAX: Self = Self::new(T::MAX);

    /// The absolute value. For the lowest signed integer it overflows, as [`i32::abs`] does.
    #[inline]
    pub fn abs(self) -> Self
    where
        U: Linear,
    {
        Self::new(T::absolute(self.value))
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// The step from one of this unit to the next larger value.
    pub const EPSILON: Self = Self::new(T::EPSILON);
    /// Positive infinity.
    pub const INFINITY: Self = Self::new(T::INFINITY);

    /// Whether the value is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        T::as_f64(self.value).is_finite()
    }

    /// Whether the value is NaN.
    #[inline]
    pub fn is_nan(self) -> bool {
        T::as_f64(self.value).is_nan()
    }

    /// A whole power of the number and of the unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(cm(2.0).pow::<3>(), cm3(8.0));
    /// assert_eq!(s(0.5).pow::<-1>(), Hz(2.0));
    /// ```
    #[inline]
    pub fn pow<const N: i32>(self) -> Quantity<U::Output, T>
    where
        U: Pow<N>,
    {
        Quantity::new(T::of_f64(power(T::as_f64(self.value), N)))
    }

    /// One over the quantity.
    #[inline]
    pub fn recip<V>(self) -> Quantity<V, T>
    where
        Scalar: Per<U, Output = V>,
    {
        Quantity::new(T::of_f64(1.0) / self.value)
    }

    /// The mean of quantities, or `None` if there are none. Points such as Celsius have a mean,
    /// though they have no sum.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::mean([C(18.0), C(20.0), C(25.0)]), Some(C(21.0)));
    /// ```
    pub fn mean(quantities: impl IntoIterator<Item = Self>) -> Option<Self> {
        /// A second sum is kept this much smaller, for when the first overflows.
        const SHRINK: f64 = (1u128 << 64) as f64;
        let (mut sum, mut lost, mut small, mut count) = (0.0f64, 0.0, 0.0, 0.0);
        for value in quantities.into_iter().map(|quantity| T::as_f64(quantity.value)) {
            // Neumaier's compensated sum.
            let next = sum + value;
            lost += if sum.abs() >= value.abs() { sum - next + value } else { value - next + sum };
            (sum, small, count) = (next, small + value / SHRINK, count + 1.0);
        }
        let mean = if sum.is_finite() { (sum + lost) / count } else { small / count * SHRINK };
        (count > 0.0).then(|| Self::new(T::of_f64(mean)))
    }
}
