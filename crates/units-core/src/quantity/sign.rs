//! The sign of a quantity. That of a point says only which side of the scale's zero it is on.

use crate::{Float, Linear, Number, Quantity};

impl<U: Linear, T: Number> Quantity<U, T> {
    /// The sign as a plain number. As for [`f64::signum`] and [`i32::signum`], a float's zero gives
    /// ±1, NaN gives NaN, and an integer's zero gives 0.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(N(5.0) * mps(-3.0).signum(), N(-5.0));
    /// assert_eq!(quantity!(0_i32 m).signum(), 0);
    /// ```
    #[inline]
    pub fn signum(self) -> T {
        if T::FLOAT.is_none() && self.value == T::ZERO {
            return T::ZERO;
        }
        T::of_float(T::as_f64(self.value).signum())
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// This size with the sign of a quantity in any unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let friction = N(5.0).copysign(-mps(3.0));
    /// assert_eq!(friction, N(-5.0));
    /// ```
    #[inline]
    pub fn copysign<V: Linear>(self, sign: Quantity<V, T>) -> Self
    where
        U: Linear,
    {
        Self::new(T::with_sign(self.value, sign.value))
    }

    /// Whether the sign bit is clear, as it is for +0.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!(m(0.0).is_sign_positive() && !m(-0.0).is_sign_positive());
    /// ```
    #[inline]
    pub fn is_sign_positive(self) -> bool {
        !self.is_sign_negative()
    }

    /// Whether the sign bit is set, as it is for -0.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!(C(-5.0).is_sign_negative() && m(-0.0).is_sign_negative());
    /// ```
    #[inline]
    pub fn is_sign_negative(self) -> bool {
        T::with_sign(T::EPSILON, self.value) < T::ZERO
    }
}
