//! nalgebra's vectors and matrices of fixed size as storage.

use nalgebra::{ClosedAddAssign, ClosedMulAssign, ClosedSubAssign, SMatrix, SVector, Vector3};

use crate::typelevel::rules::Times;
use crate::{Float, Linear, Quantity, Storage};

/// `f32` and `f64`, as nalgebra needs them.
pub trait Component: Float + ClosedAddAssign + ClosedSubAssign + ClosedMulAssign {}

impl Component for f32 {}
impl Component for f64 {}

impl<T: Component, const ROWS: usize, const COLUMNS: usize> Storage for SMatrix<T, ROWS, COLUMNS> {
    type Scalar = T;

    #[inline]
    fn map(self, change: impl Fn(T) -> T) -> Self {
        Self::map(&self, change)
    }
}

impl<U: Linear, T: Component, const N: usize> Quantity<U, SVector<T, N>> {
    /// The dot product, in the product of the units.
    ///
    /// ```
    /// use nalgebra::Vector3;
    /// use units_core::prelude::*;
    ///
    /// let force = Quantity::<Newton, _>::new(Vector3::new(2.0, 1.0, 0.0));
    /// assert_eq!(force.dot(Quantity::<Meter, _>::new(Vector3::x())), J(2.0));
    /// ```
    #[inline]
    pub fn dot<V>(self, other: Quantity<V, SVector<T, N>>) -> Quantity<U::Output, T>
    where
        U: Times<V>,
    {
        Quantity::new(self.value.iter().zip(&other.value).fold(T::ZERO, |total, (a, b)| total + *a * *b))
    }

    /// The length, in the same unit. It needs the feature `std` or `libm`.
    ///
    /// ```
    /// use nalgebra::Vector3;
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(Quantity::<Meter, _>::new(Vector3::new(3.0, 4.0, 0.0)).norm(), m(5.0));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(self) -> Quantity<U, T> {
        Quantity::new(T::square_root(self.value.iter().fold(T::ZERO, |total, a| total + *a * *a)))
    }
}

impl<U: Linear, T: Component> Quantity<U, Vector3<T>> {
    /// The cross product, in the product of the units.
    ///
    /// ```
    /// use nalgebra::Vector3;
    /// use units_core::prelude::*;
    ///
    /// let arm = Quantity::<Meter, Vector3<f64>>::new(Vector3::x());
    /// assert_eq!(arm.cross(Quantity::<Newton, _>::new(Vector3::y())).to(Nm).value(), Vector3::z());
    /// ```
    #[inline]
    pub fn cross<V>(self, other: Quantity<V, Vector3<T>>) -> Quantity<U::Output, Vector3<T>>
    where
        U: Times<V>,
    {
        Quantity::new(self.value.cross(&other.value))
    }
}
