//! A number with a unit that the compiler knows.

mod across;
pub(crate) mod any;
mod compare;
pub(crate) mod convert;
pub(crate) mod dimensioned;
mod dimensionless;
pub(crate) mod factory;
mod fast;
mod integer;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod inverse;
pub(crate) mod math;
mod mean;
pub(crate) mod number;
mod ops;
mod order;
mod primitives;
mod printed;
mod radians;
#[cfg(any(feature = "std", feature = "libm"))]
mod ratio_power;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod real;
mod rounding;
mod sign;
pub(crate) mod storage;
#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;
mod wrapping;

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
/// assert_eq!((km(1.0) / m(1.0)).number(), 1000.0);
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
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Millivolt, i16>::new(3300).to_string(), "3300 mV");
    /// ```
    #[inline(always)]
    pub const fn new(value: T) -> Self {
        Self { value, unit: PhantomData }
    }

    /// The number, in this quantity's own unit. For a ratio, use [`number`](Self::number).
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(km(2.0).value(), 2.0);
    /// assert_eq!(km(2.0).to(m).value(), 2000.0);
    /// ```
    #[inline(always)]
    pub const fn value(self) -> T
    where
        T: Copy,
    {
        self.value
    }

    /// The same as [`value`](Self::value), for storage that is not `Copy`.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Meter, _>::new(vec![1.0, 2.0]).into_value(), [1.0, 2.0]);
    /// ```
    #[inline(always)]
    pub fn into_value(self) -> T {
        self.value
    }

    /// Borrows the number, in this quantity's own unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Meter, _>::new(vec![1.0, 2.0]).value_ref().len(), 2);
    /// ```
    #[inline(always)]
    pub const fn value_ref(&self) -> &T {
        &self.value
    }

    /// Borrows the number to change it, in this quantity's own unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let mut depth = ft(3.0);
    /// *depth.value_mut() = 4.5;
    /// assert_eq!(depth, ft(4.5));
    /// ```
    #[inline(always)]
    pub const fn value_mut(&mut self) -> &mut T {
        &mut self.value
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
