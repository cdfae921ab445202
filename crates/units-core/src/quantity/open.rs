//! The traits that a type of another crate implements to be held by a quantity.

use core::ops::{Add, Div, Mul, Sub};

use crate::Float;

/// A vector, or any other type made of floats, that a [`Quantity`](crate::Quantity) can hold.
///
/// Such a quantity adds, subtracts, scales and converts, and multiplies or divides by a quantity
/// that holds a float. It prints if it is `Display`. The module [`storage`](crate::storage) has the
/// traits for more.
///
/// ```
/// use std::ops::{Add, Sub};
/// use units_core::{Storage, prelude::*};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Pair(f64, f64);
/// # impl Add for Pair { type Output = Self; fn add(self, o: Self) -> Self { Pair(self.0 + o.0, self.1 + o.1) } }
/// # impl Sub for Pair { type Output = Self; fn sub(self, o: Self) -> Self { Pair(self.0 - o.0, self.1 - o.1) } }
///
/// impl Storage for Pair {
///     type Scalar = f64;
///
///     fn map(self, change: impl Fn(f64) -> f64) -> Self {
///         Pair(change(self.0), change(self.1))
///     }
/// }
///
/// let step = Quantity::<Kilometer, _>::new(Pair(3.0, 4.0));
/// assert_eq!((step.to(m) / s(2.0)).value(), Pair(1500.0, 2000.0));
/// ```
pub trait Storage: Sized + Add<Output = Self> + Sub<Output = Self> {
    /// The type of each component.
    type Scalar: Float;

    /// Applies `change` to each component. A quantity passes only changes that scale.
    fn map(self, change: impl Fn(Self::Scalar) -> Self::Scalar) -> Self;

    /// Converts to another unit. `with` is for a component that counts from the zero of its scale, and
    /// takes 20 °C to 68 °F. `without` is for one that is a difference, such as a derivative or an error
    /// bar, and takes 20 to 36. By default all components count from zero.
    #[inline]
    fn map_with_offset(
        value: Self,
        with: impl Fn(Self::Scalar) -> Self::Scalar,
        _without: impl Fn(Self::Scalar) -> Self::Scalar,
    ) -> Self {
        value.map(with)
    }
}

/// Storage that multiplies and divides by its own kind, as a complex number does and a vector does not.
///
/// The module [`storage`](crate::storage) has an example.
pub trait Arithmetic: Storage + Mul<Output = Self> + Div<Output = Self> {}

/// Implemented for `f64`, it lets a plain quantity stand on either side of `+`, `-`, `/` and `%` with a
/// quantity of `S`. The module [`storage`](crate::storage) has an example.
///
/// In a program with such an impl, a sum no longer tells the compiler that both sides hold an `f64`:
/// write `m(1.0) + Length::ZERO` for `m(1.0) + Quantity::ZERO`.
// `From<f64>` will not do. With no impl of this trait in sight, the compiler rules a mixed sum out
// before it knows `S`, and so infers as if there were none.
pub trait Promote<S> {
    /// The number as an exact constant.
    fn promote(number: Self) -> S;
}
