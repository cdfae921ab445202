//! A number with a unit that the compiler knows.

pub(crate) mod any;
mod compare;
pub(crate) mod convert;
pub(crate) mod dimensioned;
mod integer;
pub(crate) mod math;
pub(crate) mod number;
mod ops;
mod radians;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod real;
pub(crate) mod storage;
#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;

use core::marker::PhantomData;

/// A number of the unit `U`, stored as a `T`. It has the size and the layout of a `T`.
///
/// ```
/// use units_core::prelude::*;
///
/// let run: Quantity<Kilometer> = km(42.195);
/// assert_eq!(run.value(), 42.195);
/// assert_eq!(run.to(m), m(42195.0));
/// assert_eq!((km(90.0) / h(2.0)).to_string(), "45 km/h");
/// ```
///
/// `+`, `-`, `%` and comparisons need the same unit on both sides. `*` and `/` take any two units
/// and never rescale. A dimensionless result stands for a plain number, with its scale applied:
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(f64::from(km(1.0) / m(1.0)), 1000.0);
/// assert_eq!(1.0 - m(250.0) / km(1.0), 0.75);
/// ```
#[repr(transparent)]
#[must_use]
pub struct Quantity<U, T = f64> {
    pub(crate) value: T,
    unit: PhantomData<fn() -> U>,
}

impl<U, T> Quantity<U, T> {
    /// A number of the unit `U`. For an `f64`, a factory such as [`m`](crate::units::m) is shorter.
    #[inline(always)]
    pub const fn new(value: T) -> Self {
        Self { value, unit: PhantomData }
    }

    /// The number, in this quantity's own unit.
    #[inline(always)]
    pub const fn value(self) -> T
    where
        T: Copy,
    {
        self.value
    }

    /// The same as [`value`](Self::value), for storage that is not `Copy`.
    #[inline(always)]
    pub fn into_value(self) -> T {
        self.value
    }
}

impl<U, T: Clone> Clone for Quantity<U, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::new(self.value.clone())
    }
}

impl<U, T: Copy> Copy for Quantity<U, T> {}

impl<U, T: Default> Default for Quantity<U, T> {
    #[inline]
    fn default() -> Self {
        Self::new(T::default())
    }
}
