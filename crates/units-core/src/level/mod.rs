//! Levels: the logarithm of a quantity over a reference.
//!
//! `units_model::level` has the arithmetic. `Level` and `gain` use it with types, and `any` at run time.
//! `rules` says which operations compile.

pub(crate) mod any;
mod convert;
#[cfg(feature = "more")]
mod gain;
mod ops;
pub(crate) mod rules;

use core::marker::PhantomData;

use crate::Float;

/// A level in the unit `L`, such as 10 dBm, stored as an `f64` or an `f32`. It has the size and the
/// layout of that number.
///
/// The built-in levels are in `units_core::more`. The manual's page on levels has the rules.
///
/// ```
/// # #[cfg(feature = "more")] {
/// use units_core::more::{dB, dBW, dBm};
/// use units_core::prelude::*;
///
/// assert_eq!(dBm(10.0) + dB(20.0), dBm(30.0));
/// assert_eq!(dBm(30.0).linear(), W(1.0));
/// assert_eq!(kW(1.0).level(dBW).to_string(), "30 dBW");
/// # }
/// ```
#[repr(transparent)]
#[must_use]
pub struct Level<L, T = f64> {
    pub(crate) value: T,
    unit: PhantomData<fn() -> L>,
}

impl<L, T> Level<L, T> {
    /// A level in the unit `L`. For an `f64`, a factory such as `dBm` is shorter.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::{Level, more::DecibelMilliwatt};
    ///
    /// assert_eq!(Level::<DecibelMilliwatt, f32>::new(-87.5).to_string(), "-87.5 dBm");
    /// # }
    /// ```
    #[inline]
    pub const fn new(value: T) -> Self {
        Self { value, unit: PhantomData }
    }
}

impl<L, T: Float> Level<L, T> {
    /// The number, in this level's own unit.
    ///
    /// ```
    /// # #[cfg(feature = "more")]
    /// assert_eq!(units_core::more::dBm(-87.5).value(), -87.5);
    /// ```
    #[inline]
    pub const fn value(self) -> T {
        self.value
    }

    /// The same level in the other float type.
    ///
    /// ```
    /// # #[cfg(feature = "more")]
    /// assert_eq!(units_core::more::dBm(-87.5).cast::<f32>().value(), -87.5_f32);
    /// ```
    #[inline]
    pub fn cast<F: Float>(self) -> Level<L, F> {
        Level::new(F::of_number(self.value))
    }

    /// The lower of two levels. As with floats, a NaN is passed over.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::more::dBm;
    ///
    /// assert_eq!(dBm(23.0).min(dBm(20.0)), dBm(20.0));
    /// # }
    /// ```
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::new(T::lesser(self.value, other.value))
    }

    /// The higher of two levels. As with floats, a NaN is passed over.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::more::dBm;
    ///
    /// assert_eq!(dBm(-130.0).max(dBm(-120.0)), dBm(-120.0));
    /// # }
    /// ```
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::new(T::greater(self.value, other.value))
    }

    /// A total order for sorting, as [`f64::total_cmp`] is.
    ///
    /// ```
    /// # #[cfg(feature = "more")] {
    /// use units_core::more::dBm;
    ///
    /// assert_eq!([dBm(-80.0), dBm(-67.0)].into_iter().max_by(|a, b| a.total_cmp(b)), Some(dBm(-67.0)));
    /// # }
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> core::cmp::Ordering {
        T::order(&self.value, &other.value)
    }
}

impl<L, T: Clone> Clone for Level<L, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.value.clone())
    }
}

impl<L, T: Copy> Copy for Level<L, T> {}

/// The level zero, which is that of the reference.
impl<L, T: Default> Default for Level<L, T> {
    #[inline]
    fn default() -> Self {
        Self::new(T::default())
    }
}
