//! A number with a unit that the compiler knows.

mod across;
pub(crate) mod any;
mod compare;
mod constant;
pub(crate) mod convert;
pub(crate) mod dimensioned;
mod dimensionless;
pub(crate) mod factory;
mod fast;
pub(crate) mod functions;
mod integer;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod inverse;
mod math;
mod mean;
pub(crate) mod number;
pub(crate) mod open;
mod ops;
mod order;
mod primitives;
mod radians;
mod ratio;
#[cfg(any(feature = "std", feature = "libm"))]
mod ratio_power;
#[cfg(any(feature = "std", feature = "libm"))]
mod real;
mod rounding;
mod scaled;
mod sign;
pub(crate) mod storage;
mod sum;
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
///
/// # Finding a method
///
/// | To | Use |
/// |---|---|
/// | Make one | a factory such as [`m`](crate::units::m), [`quantity!`](crate::quantity!), [`new`](Self::new), [`ZERO`](Self::ZERO), [`MIN`](Self::MIN), [`MAX`](Self::MAX), [`INFINITY`](Self::INFINITY) |
/// | Get the number | [`value`](Self::value); for a ratio, [`number`](Self::number), [`ratio`](Self::ratio) |
/// | Convert a float | [`to`](Self::to), [`convert`](Self::convert), [`to_fast`](Self::to_fast), [`via_radians`](Self::via_radians) |
/// | Convert an integer | [`try_to`](Self::try_to), [`to_nearest`](Self::to_nearest), [`to_floor`](Self::to_floor), [`to_ceil`](Self::to_ceil); for a product, [`mul_to`](Self::mul_to), [`div_to`](Self::div_to) |
/// | Change the storage | [`cast`](Self::cast), [`try_cast`](Self::try_cast), [`widen`](Self::widen) |
/// | Read text | [`str::parse`], [`parse_as`](crate::parse_as), [`parse_among`](Self::parse_among) |
/// | Print | `{}` and `{:#}`, [`display`](Self::display), [`mixed`](Self::mixed) |
/// | Compare and average | [`min`](Self::min), [`max`](Self::max), [`clamp`](Self::clamp), [`total_cmp`](Self::total_cmp), [`mean`](Self::mean), [`lerp`](Self::lerp), [`inverse_lerp`](Self::inverse_lerp) |
/// | Raise to a power | [`pow`](Self::pow), [`recip`](Self::recip); with `std` or `libm`, `sqrt`, `cbrt` and `pow_ratio` |
/// | Guard against overflow | [`checked_add`](Self::checked_add), [`saturating_add`](Self::saturating_add), [`wrapping_add`](Self::wrapping_add) and their like |
/// | Choose the unit at run time | [`AnyQuantity`](crate::AnyQuantity), by `into` and `try_into` |
/// | Write generic code | [`Linear`](crate::Linear), [`UnitOf`](crate::UnitOf), [`algebra`](crate::algebra) |
///
/// Zero is `Length::ZERO` for a kind, or `Quantity::ZERO` where the unit can be inferred:
///
/// ```
/// use units_core::prelude::*;
///
/// let mut total = Length::ZERO;
/// total += mps(2.0) * s(3.0);
/// assert_eq!(total, m(6.0));
/// assert!(kWh(1.0) > Quantity::ZERO);
/// ```
///
/// A method that names no way to fail has none: a mistake of units does not compile. The
/// [guide](crate::manual::guide) has the rules, and [errors](crate::manual::errors) the compiler's messages.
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
    #[inline]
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
    #[inline]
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
    #[inline]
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
    #[inline]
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
    #[inline]
    pub const fn value_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<U, T: Clone> Clone for Quantity<U, T> {
    #[inline]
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
