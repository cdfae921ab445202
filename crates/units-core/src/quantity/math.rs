//! Constants, powers and interpolation: the mathematics that `core` alone can do.

use super::functions::Real;
use super::storage::Continuous;
use crate::typelevel::rules::{Per, Pow};
use crate::units::Scalar;
use crate::{Float, Linear, Number, Quantity};

impl<U, T: Number> Quantity<U, T> {
    /// Zero in this unit. For a point it is the zero of its scale, such as 0 °C.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(Length::ZERO, m(0.0));
    /// assert_eq!(km(-1.0).max(Quantity::ZERO), km(0.0));
    /// ```
    pub const ZERO: Self = Self::new(T::ZERO);
    /// The lowest finite value.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(Quantity::<Volt, i8>::MIN.value(), -128);
    /// ```
    pub const MIN: Self = Self::new(T::MIN);
    /// The highest finite value.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(Quantity::<Volt, i8>::MAX.value(), 127);
    /// ```
    pub const MAX: Self = Self::new(T::MAX);

    /// The absolute value. For the lowest signed integer it overflows, as [`i32::abs`] does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(m(-2.0).abs(), m(2.0));
    /// ```
    #[inline]
    pub fn abs(self) -> Self
    where
        U: Linear,
    {
        Self::new(T::absolute(self.value))
    }

    /// The remainder that is not negative. As with [`i32::rem_euclid`], an integer panics if the
    /// divisor is zero or the quotient overflows. A float gives NaN for a divisor of zero.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(deg(-90.0).rem_euclid(deg(360.0)), deg(270.0));
    /// ```
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Self
    where
        U: Linear,
    {
        let (rest, divisor) = (self.value % divisor.value, divisor.value);
        Self::new(match (rest < T::ZERO, divisor < T::ZERO) {
            (false, _) => rest,
            (true, false) => rest + divisor,
            (true, true) => rest - divisor,
        })
    }
}

impl<U, T: Float> Quantity<U, T> {
    /// The step from one of this unit to the next larger value.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(m(1.0) + Length::EPSILON > m(1.0));
    /// ```
    pub const EPSILON: Self = Self::new(T::EPSILON);
    /// Positive infinity.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!([m(3.0), m(2.0)].into_iter().fold(Length::INFINITY, Length::min), m(2.0));
    /// ```
    pub const INFINITY: Self = Self::new(T::INFINITY);

    /// Whether the value is neither infinite nor NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!(m(1.0).is_finite() && !Length::INFINITY.is_finite());
    /// ```
    #[inline]
    pub fn is_finite(self) -> bool {
        T::as_f64(self.value).is_finite()
    }

    /// Whether the value is an infinity of either sign.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!((m(-1.0) / s(0.0)).is_infinite());
    /// ```
    #[inline]
    pub fn is_infinite(self) -> bool {
        T::as_f64(self.value).is_infinite()
    }

    /// Whether the value is NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert!((m(0.0) / s(0.0)).is_nan());
    /// ```
    #[inline]
    pub fn is_nan(self) -> bool {
        T::as_f64(self.value).is_nan()
    }

    /// The quantity a `fraction` of the way to `other`, in any unit, points too. It is exact at 0
    /// and 1, and goes on past them. The fraction is a plain number or a dimensionless quantity.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(C(10.0).lerp(C(20.0), 0.25), C(12.5));
    /// assert_eq!(C(10.0).lerp(C(20.0), s(30.0) / min(1.0)), C(15.0));
    /// ```
    #[inline]
    pub fn lerp(self, other: Self, fraction: impl Into<T>) -> Self {
        let (from, to, fraction) = (self.value, other.value, fraction.into());
        let (step, left) = (to - from, T::of_f64(1.0) - fraction);
        Self::new(match T::absolute(step) < T::INFINITY {
            true if fraction < left => from + step * fraction,
            true => to - step * left,
            false if fraction == T::ZERO => from,
            false if left == T::ZERO => to,
            false => from * left + to * fraction,
        })
    }
}

impl<U, T: Real> Quantity<U, T> {
    /// A whole power of the number and of the unit. It compiles only if no exponent passes ±16.
    /// A result that is too large is infinite.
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
        Quantity::new(T::whole_power(self.value, N))
    }

    /// One over the quantity. That of zero is infinite, and that of a point does not compile.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Hz(4.0).recip(), s(0.25));
    /// ```
    #[inline]
    pub fn recip<V>(self) -> Quantity<V, T>
    where
        Scalar: Per<U, Output = V>,
    {
        Quantity::new(T::whole_power(self.value, -1))
    }
}

impl<U: Linear, T: Continuous> Quantity<U, T> {
    /// Multiplies by a constant, which is first rounded to the storage's own float type. It is for
    /// code that is generic over its storage, where `* 0.5` does not compile.
    ///
    /// ```
    /// use units_core::{Float, prelude::*};
    ///
    /// fn midpoint<U: Linear, T: Float>(a: Quantity<U, T>, b: Quantity<U, T>) -> Quantity<U, T> {
    ///     (a + b).scaled_by(0.5)
    /// }
    /// assert_eq!(midpoint(quantity!(1_f32 V), quantity!(2_f32 V)), quantity!(1.5_f32 V));
    /// ```
    #[inline]
    pub fn scaled_by(self, factor: f64) -> Self {
        Self::new(T::scaled_by(self.value, factor))
    }
}
